// Puts back what a rounded clip's children painted over, outside the shape.
fn shade(local: vec2f, uv: vec2f, pixel: vec2f) -> vec4f {
  return mix(read(uv), vec4f(1.0), u.erase.x) * (1.0 - coverage(shapeField(local), 0.0));
}

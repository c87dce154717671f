// Puts back what a clip's children painted over: all of it outside the shape, and inside as far as the layer is faded.
fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  return mix(read(uv), vec4f(1.0), u.erase.x) * (1.0 - u.layer.x * coverage(shapeField(local), 0.0));
}

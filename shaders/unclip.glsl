// Puts back what a rounded clip's children painted over, outside the shape.
vec4 shade(vec2 local, vec2 uv, vec2 pixel) {
  return mix(read(uv), vec4(1.0), u_erase.x) * (1.0 - coverage(shapeField(local), 0.0));
}

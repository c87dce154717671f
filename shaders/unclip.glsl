// Puts back what a clip's children painted over: all of it outside the shape, and inside as far as the layer is faded.
vec4 shade(vec2 local, vec2 uv, float grain) {
  return mix(read(uv), vec4(1.0), u_erase.x) * (1.0 - u_layer.x * coverage(shapeField(local), 0.0));
}

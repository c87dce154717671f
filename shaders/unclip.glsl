// Puts back what a clip's children painted over: all of it outside the shape, and inside as far as the layer is faded.
vec4 shade(vec2 local, vec2 uv, float grain) {
  float fade = select(1.0, saturate((u_box.z - abs(local.x - u_box.x)) / max(u_layer.y, 1e-4)), u_layer.y > 0.0);
  return mix(read(uv), vec4(1.0), u_erase.x) * (1.0 - u_layer.x * fade * coverage(shapeField(local), 0.0));
}

// The field between a wide shape's ends, where only its top and bottom are near.
vec3 levelField(vec2 local) {
  float offset = local.y - u_box.y;
  return vec3(abs(offset) - u_box.w, 0.0, step(0.0, offset) * 2.0 - 1.0);
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec3 field = vec3(0.0);
  if (LEVEL) { field = levelField(local); } else if (EDGE) { field = shapeField(local); }
  vec3 lens = field;
  if (BEZEL && !LEVEL && u_melt.w > 0.0) {
    // Around a corner tighter than the bezel, the shape's own normals would meet in a crease.
    vec2 offset = local - u_box.xy;
    lens = roundedBox(offset, u_box.zw, max(atCorner(u_extents, offset), u_bezel.x), 0.0);
  }
  return glassAt(local, uv, grain, field, lens, u_tint);
}

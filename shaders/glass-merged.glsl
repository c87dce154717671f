// The smooth minimum of the group's shapes. Each pixel is drawn by the shape that is nearest to it.
vec4 shade(vec2 local, vec2 uv, float grain) {
  vec3 melted = vec3(1e6, 0.0, 0.0);
  float nearest = 1e6;
  float own = 0.0;
  vec4 tint = vec4(0.0);
  for (int index = 0; index < 6; index++) {
    if (float(index) >= u_melt.y) { break; }
    vec4 box = u_shapes(index * 4);
    vec4 turn = u_shapes(index * 4 + 1);
    mat2 rotation = mat2(turn.x, turn.y, -turn.y, turn.x);
    vec2 offset = (local - box.xy) * rotation;
    vec3 field = roundedBox(offset, box.zw, atCorner(u_shapes(index * 4 + 2), offset), turn.z);
    field = vec3(field.x, rotation * field.yz);
    nearest = min(nearest, field.x);
    if (float(index) == u_melt.z) { own = field.x; }
    float share = saturate(0.5 + 0.5 * (melted.x - field.x) / u_melt.x);
    melted = melted * (1.0 - share) + field * share - vec3(u_melt.x * share * (1.0 - share), 0.0, 0.0);
    tint = mix(tint, u_shapes(index * 4 + 3), share);
  }
  melted.y += 1e-5;
  return glassAt(local, uv, grain, melted, melted, tint) * step(own, nearest + 0.01);
}

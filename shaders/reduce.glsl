// Four bilinear taps average up to sixteen texels.
vec4 shade(vec2 local, vec2 uv, float grain) {
  if (u_taps.z == 0.0) { return read(min(uv, u_valid.zw)); }
  vec4 taps = min(uv.xyxy + u_taps, u_valid.zwzw);
  return 0.25 * (read(taps.xy) + read(taps.zy) + read(taps.xw) + read(taps.zw));
}

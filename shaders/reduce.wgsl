// Four bilinear taps average up to sixteen texels.
fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  if (u.taps.z == 0.0) { return read(min(uv, u.valid.zw)); }
  let taps = min(uv.xyxy + u.taps, u.valid.zwzw);
  return 0.25 * (read(taps.xy) + read(taps.zy) + read(taps.xw) + read(taps.zw));
}

// Mirrored at the capture's edges: no dark fringe, and no flicker from a single row counted many times.
fn readMirrored(uv: vec2f) -> vec4f {
  return read(clamp(u.valid.xy - abs(u.valid.xy - abs(uv)), vec2f(0.0), u.valid.zw));
}

// A tap is an offset and a weight; it lies between two texels and reads both.
fn readTaps(uv: vec2f, taps: vec4f) -> vec4f {
  return (readMirrored(uv + u.axis.xy * taps.x) + readMirrored(uv - u.axis.xy * taps.x)) * taps.y
    + (readMirrored(uv + u.axis.xy * taps.z) + readMirrored(uv - u.axis.xy * taps.z)) * taps.w;
}

fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  var sum = readMirrored(uv) * u.axis.z + readTaps(uv, u.nearTaps) + readTaps(uv, u.middleTaps);
  if (u.farTaps.y > 0.0) { sum += readTaps(uv, u.farTaps); }
  if (u.axis.w > 0.0) { return veil(sum); }
  return sum;
}

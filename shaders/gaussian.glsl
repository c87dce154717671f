// Mirrored at the capture's edges: no dark fringe, and no flicker from a single row counted many times.
vec4 readMirrored(vec2 uv) {
  return read(clamp(u_valid.xy - abs(u_valid.xy - abs(uv)), vec2(0.0), u_valid.zw));
}

// A tap is an offset and a weight; it lies between two texels and reads both.
vec4 readTaps(vec2 uv, vec4 taps) {
  return (readMirrored(uv + u_axis.xy * taps.x) + readMirrored(uv - u_axis.xy * taps.x)) * taps.y
    + (readMirrored(uv + u_axis.xy * taps.z) + readMirrored(uv - u_axis.xy * taps.z)) * taps.w;
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec4 sum = readMirrored(uv) * u_axis.z + readTaps(uv, u_nearTaps) + readTaps(uv, u_middleTaps);
  if (u_farTaps.y > 0.0) { sum += readTaps(uv, u_farTaps); }
  if (u_axis.w > 0.0) { sum = veil(sum); }
  return sum;
}

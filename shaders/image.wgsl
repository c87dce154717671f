// Stays inside the texture's frame, and is clear where an atlas trimmed the picture.
fn readFrame(uv: vec2f) -> vec4f {
  let inFrame = clamp(uv, u.frame.xy, u.frame.zw);
  let inPicture = step(abs(uv - inFrame), u.source.xy);
  return read(inFrame) * inPicture.x * inPicture.y;
}

fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  var color: vec4f;
  if (MINIFIED) {
    color = 0.25 * (readFrame(uv + u.taps.xy) + readFrame(uv - u.taps.xy) + readFrame(uv + u.taps.zw) + readFrame(uv - u.taps.zw));
  } else {
    color = readFrame(uv);
  }
  color = vec4f(color.rgb * mix(1.0, color.a, u.source.z), color.a);
  color = mix(color, u.ink * color.a, u.source.w) * u.opacity;
  if (EDGE) { color *= coverage(shapeField(local), 0.0); }
  return color;
}

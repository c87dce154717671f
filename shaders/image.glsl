// Stays inside the texture's frame, and is clear where an atlas trimmed the picture.
vec4 readFrame(vec2 uv) {
  vec2 inFrame = clamp(uv, u_frame.xy, u_frame.zw);
  vec2 inPicture = step(abs(uv - inFrame), u_source.xy);
  return read(inFrame) * inPicture.x * inPicture.y;
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec4 color = MINIFIED
    ? 0.25 * (readFrame(uv + u_taps.xy) + readFrame(uv - u_taps.xy) + readFrame(uv + u_taps.zw) + readFrame(uv - u_taps.zw))
    : readFrame(uv);
  color.rgb *= mix(1.0, color.a, u_source.z);
  color = mix(color, u_ink * color.a, u_source.w) * u_opacity;
  return EDGE ? color * coverage(shapeField(local), 0.0) : color;
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec4 color = vec4(0.0);
  if (SAMPLED) { color = read(uv); }
  if (GRADED) {
    vec3 vivid = mix(vec3(dot(color.rgb, LUMA)), color.rgb, u_saturation.x);
    color = over(u_tint, vec4(clamp(vivid, vec3(0.0), color.aaa), color.a));
  }
  if (SAMPLED) { color = dither(color, grain); }
  if (!EDGE && !FADED) { return color; }
  float share = 1.0;
  if (EDGE) { share = coverage(shapeField(local), 0.0); }
  if (FADED) { share *= smoothstep(0.0, 1.0, dot(u_fade.xyz, vec3(local, 1.0))); }
  return covering(color, share);
}

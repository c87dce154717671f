fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  var color = vec4f(0.0);
  if (SAMPLED) { color = read(uv); }
  if (GRADED) {
    let vivid = mix(vec3f(dot(color.rgb, LUMA)), color.rgb, u.saturation.x);
    color = over(u.tint, vec4f(clamp(vivid, vec3f(0.0), vec3f(color.a)), color.a));
  }
  if (SAMPLED) { color = dither(color, grain); }
  if (!EDGE && !FADED) { return color; }
  var share = 1.0;
  if (EDGE) { share = coverage(shapeField(local), 0.0); }
  if (FADED) { share *= smoothstep(0.0, 1.0, dot(u.fade.xyz, vec3f(local, 1.0))); }
  return covering(color, share);
}

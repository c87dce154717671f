fn shade(local: vec2f, uv: vec2f, pixel: vec2f) -> vec4f {
  var color = read(uv);
  if (GRADED) {
    let luma = dot(color.rgb, vec3f(0.2126, 0.7152, 0.0722));
    color = over(u.tint, vec4f(clamp(mix(vec3f(luma), color.rgb, u.grade.x), vec3f(0.0), vec3f(color.a)), color.a));
  }
  if (!EDGE) { return color; }
  return mix(color, vec4f(1.0), u.erase.x) * u.opacity * coverage(shapeField(local), 0.0);
}

vec4 shade(vec2 local, vec2 uv, vec2 pixel) {
  vec4 color = read(uv);
  if (GRADED) {
    float luma = dot(color.rgb, vec3(0.2126, 0.7152, 0.0722));
    color = over(u_tint, vec4(clamp(mix(vec3(luma), color.rgb, u_grade.x), 0.0, color.a), color.a));
  }
  if (!EDGE) return color;
  return mix(color, vec4(1.0), u_erase.x) * u_opacity * coverage(shapeField(local), 0.0);
}

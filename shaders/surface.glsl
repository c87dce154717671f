vec4 shade(vec2 local, vec2 uv, float grain) {
  if (!EDGE) return u_fill * u_opacity;
  vec3 field = shapeField(local);
  float inside = coverage(field, u_borderWidth.x);
  return (u_fill * inside + over(u_border, u_fill) * (coverage(field, 0.0) - inside)) * u_opacity;
}

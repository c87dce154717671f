fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  if (!EDGE) { return u.fill * u.opacity; }
  let field = shapeField(local);
  let inside = coverage(field, u.borderWidth.x);
  return (u.fill * inside + over(u.border, u.fill) * (coverage(field, 0.0) - inside)) * u.opacity;
}

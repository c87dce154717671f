// The normal distribution's integral, to within 0.1%.
fn normalIntegral(x: f32) -> f32 {
  let t = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  let offset = local - u.box.xy - u.spread.xy;
  let q = abs(offset) - u.box.zw + atCorner(u.softRadii, offset);
  let away = length(max(q, vec2f(0.0))) + min(max(q.x, q.y), 0.0) - atCorner(u.softRadii, offset);
  // The second term is the far side, which thins the shadow of a narrow shape.
  let density = normalIntegral(-away / u.spread.z) - normalIntegral((-away - u.spread.w) / u.spread.z);
  // Nothing is cast under the view itself, which may be translucent.
  return u.color * u.opacity * density * (1.0 - coverage(shapeField(local), 0.0));
}

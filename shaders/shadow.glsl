// The normal distribution's integral, to within 0.1%.
float normalIntegral(float x) {
  float t = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec2 offset = local - u_box.xy - u_spread.xy;
  vec2 q = abs(offset) - u_box.zw + atCorner(u_softRadii, offset);
  float away = length(max(q, 0.0)) + min(max(q.x, q.y), 0.0) - atCorner(u_softRadii, offset);
  // The second term is the far side, which thins the shadow of a narrow shape.
  float density = normalIntegral(-away / u_spread.z) - normalIntegral((-away - u_spread.w) / u_spread.z);
  // Nothing is cast under the view itself, which may be translucent.
  return u_color * u_opacity * density * (1.0 - coverage(shapeField(local), 0.0));
}

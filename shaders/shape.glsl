// Corners run clockwise from the top left.
float atCorner(vec4 corners, vec2 offset) {
  vec2 side = select(corners.yz, corners.xw, offset.x < 0.0);
  return select(side.y, side.x, offset.y < 0.0);
}

// Signed distance (x) and outward normal (yz) of a rounded box.
// A corner blends the 2-norm, a circle, with the 4-norm, whose curvature fades out where it meets a side.
vec3 roundedBox(vec2 offset, vec2 halfSize, float extent, float squareness) {
  vec2 q = abs(offset) - halfSize + extent;
  float deepest = max(q.x, q.y);
  vec2 t = saturate((q - deepest) / max(deepest, 1e-4) + 1.0);
  vec2 t2 = t * t;
  float norm2 = sqrt(t2.x + t2.y);
  float norm4 = sqrt(sqrt(dot(t2, t2)));
  vec2 slope = mix(t / norm2, t * t2 / (norm4 * norm4 * norm4), squareness);
  float steepness = inversesqrt(dot(slope, slope));
  // Further in than the curve's centre, the sides meet in a mitre.
  float away = select(deepest - extent, (deepest * mix(norm2, norm4, squareness) - extent) * steepness, deepest > 0.0);
  return vec3(away, slope * steepness * (step(vec2(0.0), offset) * 2.0 - 1.0));
}

vec3 shapeField(vec2 local) {
  vec2 offset = local - u_box.xy;
  return roundedBox(offset, u_box.zw, atCorner(u_extents, offset), atCorner(u_squareness, offset));
}

// The share of this pixel that lies more than `inset` inside the shape.
float coverage(vec3 field, float inset) {
  return clamp(0.5 - (field.x + inset) / length(field.yz * u_pixel.xy), 0.0, u_pixel.z);
}

vec4 over(vec4 top, vec4 bottom) {
  return top + bottom * (1.0 - top.a);
}

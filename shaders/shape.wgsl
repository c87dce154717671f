// Corners run clockwise from the top left.
fn atCorner(corners: vec4f, offset: vec2f) -> f32 {
  let side = select(corners.yz, corners.xw, offset.x < 0.0);
  return select(side.y, side.x, offset.y < 0.0);
}

// Signed distance (x) and outward normal (yz) of a rounded box.
// A corner blends the 2-norm, a circle, with the 4-norm, whose curvature fades out where it meets a side.
fn roundedBox(offset: vec2f, halfSize: vec2f, extent: f32, squareness: f32) -> vec3f {
  let q = abs(offset) - halfSize + extent;
  let deepest = max(q.x, q.y);
  let t = saturate((q - deepest) / max(deepest, 1e-4) + 1.0);
  let t2 = t * t;
  let norm2 = sqrt(t2.x + t2.y);
  let norm4 = sqrt(sqrt(dot(t2, t2)));
  let slope = mix(t / norm2, t * t2 / (norm4 * norm4 * norm4), squareness);
  let steepness = inverseSqrt(dot(slope, slope));
  // Further in than the curve's centre, the sides meet in a mitre.
  let away = select(deepest - extent, (deepest * mix(norm2, norm4, squareness) - extent) * steepness, deepest > 0.0);
  return vec3f(away, slope * steepness * (step(vec2f(0.0), offset) * 2.0 - 1.0));
}

fn shapeField(local: vec2f) -> vec3f {
  let offset = local - u.box.xy;
  return roundedBox(offset, u.box.zw, atCorner(u.extents, offset), atCorner(u.squareness, offset));
}

// The share of this pixel that lies more than `inset` inside the shape.
fn coverage(field: vec3f, inset: f32) -> f32 {
  return clamp(0.5 - (field.x + inset) / length(field.yz * u.pixel.xy), 0.0, u.pixel.z);
}

fn over(top: vec4f, bottom: vec4f) -> vec4f {
  return top + bottom * (1.0 - top.a);
}

// The distance field of a rounded box. `box` is the offset from its centre, then its half size.
// A negative `pixel.x` asks for circular corners. The sign of a radius is a mark for `leavesEdge`, and is ignored here.
fn fieldOf(box: vec4f, radii: vec4f, pixel: vec2f) -> vec3f {
  let radius = abs(atCorner(radii, box.xy));
  let reach = clamp(min(box.z, box.w) / max(radius, 1e-3), 1.0, select(1.3, 1.0, pixel.x < 0.0));
  return roundedBox(box.xy, box.zw, radius * reach, 6.2852135 - 4.4443170 * reach / (reach - 0.2928932));
}

// The share of this pixel that lies more than `inset` inside a box. A line thinner than a pixel never covers a whole one.
fn coverageOf(field: vec3f, inset: f32, box: vec4f, pixel: vec2f) -> f32 {
  let thickness = min(2.0 * box.zw / abs(pixel), vec2f(1.0));
  return clamp(0.5 - (field.x + inset) / length(field.yz * pixel), 0.0, min(thickness.x, thickness.y));
}

// The normal distribution's integral, to within 0.1%.
fn normalIntegral(x: f32) -> f32 {
  let t = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

// `v_detail` is the shadow's offset and sigma. A blurred corner looks like a rounder one.
fn shadowDensity() -> f32 {
  let offset = v_box.xy - v_detail.xy;
  let room = min(v_box.z, v_box.w);
  let radius = min(length(vec2f(atCorner(v_radii, offset), 1.6 * v_detail.z)), room);
  let q = abs(offset) - v_box.zw + radius;
  let away = length(max(q, vec2f(0.0))) + min(max(q.x, q.y), 0.0) - radius;
  // The second term is the far side, which thins the shadow of a narrow shape.
  return normalIntegral(-away / v_detail.z) - normalIntegral((-away - 2.0 * room) / v_detail.z);
}

// `v_detail` is the image's frame in its texture. A minified image takes four taps.
fn imageColor(slopes: vec4f) -> vec4f {
  var color = vec4f(0.0);
  var taps = v_taps;
  let weight = select(1.0, 0.25, dot(taps, taps) > 0.0);
  for (var tap = 0; tap < 4; tap++) {
    color += weight * readSlot(v_style.w, clamp(v_point.zw + taps.xy, v_detail.xy, v_detail.zw), slopes);
    if (weight > 0.5) { break; }
    taps = vec4f(taps.zw, -taps.xy);
  }
  if (v_style.z > 1.5) { return vec4f(color.a); }
  return select(color, vec4f(color.rgb * color.a, color.a), v_style.z > 0.5);
}

// Of the layers that cover a clip's corner, only the top one draws the smoothed edge, with the others as `v_under`.
// A negative radius tells a lower layer to leave that corner's edge out.
fn leavesEdge(share: f32, box: vec4f, radii: vec4f) -> bool {
  return share < 0.98 && atCorner(radii, box.xy) < 0.0;
}

// A `v_under` with a negative alpha fills the corner square, for a clip that will be smoothed by a copy.
fn clipped(own: vec4f) -> vec4f {
  let inner = coverageOf(fieldOf(v_innerBox, v_innerRadii, v_clipPixels.xy), 0.0, v_innerBox, v_clipPixels.xy);
  let outer = coverageOf(fieldOf(v_outerBox, v_outerRadii, v_clipPixels.zw), 0.0, v_outerBox, v_clipPixels.zw);
  let color = select(own, over(own, abs(v_under)), inner < 0.99);
  if (leavesEdge(inner, v_innerBox, v_innerRadii)) { return vec4f(0.0); }
  return color * select(inner, 1.0, v_under.a < 0.0) * outer;
}

fn shade() -> vec4f {
  if (!SHAPED) {
    if (TEXTURED) { return textureSample(uTexture, uSampler, v_point.zw) * v_color; }
    return v_color;
  }
  let slopes = vec4f(dpdx(v_point.zw), dpdy(v_point.zw));
  let field = fieldOf(v_box, v_radii, v_style.xy);
  let whole = coverageOf(field, 0.0, v_box, v_style.xy);
  var color: vec4f;
  if (TEXTURED && v_style.w > -0.5) {
    color = imageColor(slopes) * v_color * whole;
  } else if (SHADOWED && v_style.w < -1.5) {
    // Nothing is cast under the view itself, which may be translucent.
    color = v_color * shadowDensity() * (1.0 - whole);
  } else {
    let inside = coverageOf(field, v_style.z, v_box, v_style.xy);
    color = v_color * inside + v_detail * (whole - inside);
    if (leavesEdge(whole, v_box, v_radii)) { color = vec4f(0.0); }
  }
  if (CLIPPED) { color = clipped(color); }
  return color;
}

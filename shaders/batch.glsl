// The distance field of a rounded box. `box` is the offset from its centre, then its half size.
// A negative `pixel.x` asks for circular corners. The sign of a radius is a mark for `leavesEdge`, and is ignored here.
vec3 fieldOf(vec4 box, vec4 radii, vec2 pixel) {
  float radius = abs(atCorner(radii, box.xy));
  float reach = clamp(min(box.z, box.w) / max(radius, 1e-3), 1.0, select(1.3, 1.0, pixel.x < 0.0));
  return roundedBox(box.xy, box.zw, radius * reach, 6.2852135 - 4.4443170 * reach / (reach - 0.2928932));
}

// The share of this pixel that lies more than `inset` inside a box. A line thinner than a pixel never covers a whole one.
float coverageOf(vec3 field, float inset, vec4 box, vec2 pixel) {
  vec2 thickness = min(2.0 * box.zw / abs(pixel), vec2(1.0));
  return clamp(0.5 - (field.x + inset) / length(field.yz * pixel), 0.0, min(thickness.x, thickness.y));
}

// The normal distribution's integral, to within 0.1%.
float normalIntegral(float x) {
  float t = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

// `v_detail` is the shadow's offset and sigma. A blurred corner looks like a rounder one.
float shadowDensity() {
  vec2 offset = v_box.xy - v_detail.xy;
  float room = min(v_box.z, v_box.w);
  float radius = min(length(vec2(atCorner(v_radii, offset), 1.6 * v_detail.z)), room);
  vec2 q = abs(offset) - v_box.zw + radius;
  float away = length(max(q, vec2(0.0))) + min(max(q.x, q.y), 0.0) - radius;
  // The second term is the far side, which thins the shadow of a narrow shape.
  return normalIntegral(-away / v_detail.z) - normalIntegral((-away - 2.0 * room) / v_detail.z);
}

// `v_detail` is the image's frame in its texture. Along an axis where its ends are swapped, the image repeats.
vec2 withinFrame(vec2 uv) {
  vec2 low = min(v_detail.xy, v_detail.zw);
  vec2 size = abs(v_detail.zw - v_detail.xy);
  vec2 wraps = 1.0 - step(v_detail.xy, v_detail.zw + 1e-5);
  vec2 inset = min(abs(v_taps.xy), size) * 0.5 * wraps;
  vec2 offset = uv - low;
  return low + clamp(offset - wraps * size * floor(offset / max(size, vec2(1e-4))), inset, size - inset);
}

// The mean of a grid of taps on the texture's largest level. `v_taps` is their step, then their number along each axis.
// With a negative step they lie in the middles of cells of that size.
vec4 meanOfTaps() {
  vec2 stride = abs(v_taps.xy);
  vec2 count = floor(v_taps.zw + 0.5);
  vec2 start = v_point.zw - stride * (count - 1.0) * 0.5;
  vec2 first = mix(start, (floor(start / stride) + 0.5) * stride, step(v_taps.xy, vec2(0.0)));
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < 256; tap++) {
    float row = floor((float(tap) + 0.5) / count.x);
    if (row >= count.y) { break; }
    sum += readSlot(v_style.w, withinFrame(first + stride * vec2(float(tap) - row * count.x, row)), -15.0);
  }
  return sum / (count.x * count.y);
}

// The read that needs mipmaps must stay out of the loop: ANGLE reads level 0 in a loop that can end early.
vec4 imageColor() {
  vec4 color = vec4(0.0);
  if (v_taps.z > 0.5) {
    color = meanOfTaps();
  } else {
    color = readSlot(v_style.w, clamp(v_point.zw, v_detail.xy, v_detail.zw), 0.0);
  }
  if (v_style.z > 1.5) { return vec4(color.a); }
  return select(color, vec4(color.rgb * color.a, color.a), v_style.z > 0.5);
}

// Of the layers that cover a clip's corner, only the top one draws the smoothed edge, with the others as `v_under`.
// A negative radius tells a lower layer to leave that corner's edge out.
bool leavesEdge(float share, vec4 box, vec4 radii) {
  return share < 0.98 && atCorner(radii, box.xy) < 0.0;
}

// A `v_under` with a negative alpha fills the corner square, for a clip that will be smoothed by a copy.
vec4 clipped(vec4 own) {
  float inner = coverageOf(fieldOf(v_innerBox, v_innerRadii, v_clipPixels.xy), 0.0, v_innerBox, v_clipPixels.xy);
  float outer = coverageOf(fieldOf(v_outerBox, v_outerRadii, v_clipPixels.zw), 0.0, v_outerBox, v_clipPixels.zw);
  vec4 color = select(own, over(own, abs(v_under)), inner < 0.99);
  if (leavesEdge(inner, v_innerBox, v_innerRadii)) { return vec4(0.0); }
  return color * select(inner, 1.0, v_under.a < 0.0) * outer;
}

vec4 shade() {
  if (!SHAPED && TEXTURED) { return readSlot(0.0, v_point.zw, 0.0) * v_color; }
  if (!SHAPED) { return v_color; }
  vec3 field = fieldOf(v_box, v_radii, v_style.xy);
  float whole = coverageOf(field, 0.0, v_box, v_style.xy);
  vec4 color = vec4(0.0);
  if (TEXTURED && v_style.w > -0.5) {
    color = imageColor() * v_color * whole;
  } else if (SHADOWED && v_style.w < -1.5) {
    // Nothing is cast under the view itself, which may be translucent.
    color = v_color * shadowDensity() * (1.0 - whole);
  } else {
    float inside = coverageOf(field, v_style.z, v_box, v_style.xy);
    color = v_color * inside + v_detail * (whole - inside);
    if (leavesEdge(whole, v_box, v_radii)) { color = vec4(0.0); }
  }
  if (CLIPPED) { color = clipped(color); }
  return color;
}

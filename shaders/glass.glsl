// How far a ray from the eye is bent towards the middle, in bezel widths. The bezel rises along a quarter circle.
float bending(float depth) {
  float sine = clamp(1.0 - depth * u_bezel.y, 0.0, 1.0);
  float cosine = sqrt(1.0 - sine * sine);
  float sineInside = sine * u_bezel.z;
  float cosineInside = sqrt(1.0 - sineInside * sineInside);
  float tangent = (sine * cosineInside - cosine * sineInside) / max(cosine * cosineInside + sine * sineInside, 0.05);
  return tangent * (1.0 + cosine);
}

vec4 refracted(vec2 uv, vec3 field) {
  vec2 shift = -field.yz * bending(-field.x) * u_bezel.x;
  vec2 towards = vec2(dot(u_toUvX.xy, shift), dot(u_toUvY.xy, shift));
  vec4 green = read(clamp(uv + towards, u_valid.xy, u_valid.zw));
  if (u_bezel.w == 0.0) { return green; }
  float red = read(clamp(uv + towards * (1.0 - u_bezel.w), u_valid.xy, u_valid.zw)).r;
  float blue = read(clamp(uv + towards * (1.0 + u_bezel.w), u_valid.xy, u_valid.zw)).b;
  return vec4(red, green.g, blue, green.a);
}

// A bright line where the edge faces the light or faces away from it, over a wider Fresnel glow.
vec4 lit(vec4 color, vec3 field) {
  float facing = dot(field.yz, vec2(-0.55, -0.835));
  float highlight = facing * facing * select(0.7, 1.0, facing > 0.0);
  float line = clamp(1.0 + (field.x + 0.6) / 0.9, 0.0, 1.0);
  float grazing = clamp(1.0 + field.x * u_bezel.y * 1.6, 0.0, 1.0);
  float glow = grazing * grazing * grazing;
  vec4 shaded = vec4(color.rgb * (1.0 - u_rim.y * glow * (1.0 - highlight)), color.a);
  return mix(shaded, vec4(1.0), min(u_rim.x * (line * (0.2 + 0.8 * highlight) + 0.22 * glow * highlight), 1.0));
}

// The sheen across the face, and the glow under a finger.
float gloss(vec2 local) {
  float across = dot(u_shine.xyz, vec3(local, 1.0));
  float sheen = (1.0 - smoothstep(0.0, 0.5, across)) + 0.4 * smoothstep(0.7, 1.0, across);
  vec2 offset = (local - u_touch.xy) * u_touch.z;
  return u_shine.w * sheen + u_touch.w * (0.3 + 0.7 / (1.0 + dot(offset, offset)));
}

// `field` is the distance to the edge, and `lens` the one that bends the light.
vec4 glassAt(vec2 local, vec2 uv, float grain, vec3 field, vec3 lens, vec4 tint) {
  vec4 color = vec4(0.0);
  if (BEZEL) { color = refracted(uv, lens); } else { color = read(uv); }
  if (VEILS) { color = veil(color); }
  color = over(tint, color);
  if (GLOSSY) { color = mix(color, vec4(1.0), gloss(local)); }
  if (BEZEL) { color = lit(color, field); }
  color = dither(color, grain);
  if (EDGE) { color = covering(color, coverage(field, 0.0)); }
  return color;
}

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
  if (u_bezel.w == 0.0) return green;
  float red = read(clamp(uv + towards * (1.0 - u_bezel.w), u_valid.xy, u_valid.zw)).r;
  float blue = read(clamp(uv + towards * (1.0 + u_bezel.w), u_valid.xy, u_valid.zw)).b;
  return vec4(red, green.g, blue, green.a);
}

// A bright line where the edge faces the light or faces away from it, over a wider Fresnel glow.
vec4 lit(vec4 color, vec3 field) {
  float facing = dot(field.yz, vec2(-0.55, -0.835));
  float highlight = facing * facing * (facing > 0.0 ? 1.0 : 0.7);
  float line = clamp(1.0 + (field.x + 0.6) / 0.9, 0.0, 1.0);
  float grazing = clamp(1.0 + field.x * u_bezel.y * 1.6, 0.0, 1.0);
  float glow = grazing * grazing * grazing;
  color.rgb *= 1.0 - u_rim.y * glow * (1.0 - highlight);
  return mix(color, vec4(1.0), min(u_rim.x * (line * (0.2 + 0.8 * highlight) + 0.22 * glow * highlight), 1.0));
}

// The sheen across the face, and the glow under a finger.
float gloss(vec2 local) {
  float across = dot(u_shine.xyz, vec3(local, 1.0));
  float sheen = (1.0 - smoothstep(0.0, 0.5, across)) + 0.4 * smoothstep(0.7, 1.0, across);
  vec2 offset = (local - u_touch.xy) * u_touch.z;
  return u_shine.w * sheen + u_touch.w * (0.3 + 0.7 / (1.0 + dot(offset, offset)));
}

// The smooth minimum of the group's shapes. `owned` is 0 where another shape is nearer, and so draws the pixel.
vec3 meltedField(vec2 local, out vec4 tint, out float owned) {
  vec3 melted = vec3(1e6, 0.0, 0.0);
  float nearest = 1e6;
  float own = 0.0;
  tint = vec4(0.0);
  for (int index = 0; index < 6; index++) {
    if (float(index) >= u_melt.y) break;
    vec4 box = u_shapes(index * 4);
    vec4 turn = u_shapes(index * 4 + 1);
    mat2 rotation = mat2(turn.x, turn.y, -turn.y, turn.x);
    vec2 offset = (local - box.xy) * rotation;
    vec3 field = roundedBox(offset, box.zw, atCorner(u_shapes(index * 4 + 2), offset), turn.z);
    field.yz = rotation * field.yz;
    nearest = min(nearest, field.x);
    if (float(index) == u_melt.z) own = field.x;
    float share = clamp(0.5 + 0.5 * (melted.x - field.x) / u_melt.x, 0.0, 1.0);
    melted = melted * (1.0 - share) + field * share - vec3(u_melt.x * share * (1.0 - share), 0.0, 0.0);
    tint = mix(tint, u_shapes(index * 4 + 3), share);
  }
  owned = step(own, nearest + 0.01);
  return melted + vec3(0.0, 1e-5, 0.0);
}

// The field between a wide shape's ends, where only its top and bottom are near.
vec3 levelField(vec2 local) {
  float offset = local.y - u_box.y;
  return vec3(abs(offset) - u_box.w, 0.0, step(0.0, offset) * 2.0 - 1.0);
}

vec4 shade(vec2 local, vec2 uv, float grain) {
  vec4 tint = u_tint;
  float owned = 1.0;
  vec3 field = vec3(0.0);
  if (MELTED) field = meltedField(local, tint, owned);
  else if (LEVEL) field = levelField(local);
  else if (EDGE) field = shapeField(local);

  vec3 lens = field;
  if (BEZEL && !LEVEL && !MELTED && u_melt.w > 0.0) {
    // Around a corner tighter than the bezel, the shape's own normals would meet in a crease.
    vec2 offset = local - u_box.xy;
    lens = roundedBox(offset, u_box.zw, max(atCorner(u_extents, offset), u_bezel.x), 0.0);
  }
  vec4 color = BEZEL ? refracted(uv, lens) : read(uv);
  color = over(tint, VEILS ? veil(color) : color);
  if (GLOSSY) color = mix(color, vec4(1.0), gloss(local));
  if (BEZEL) color = lit(color, field);
  color = dither(color, grain);
  return EDGE ? covering(color, coverage(field, 0.0) * owned) : color;
}

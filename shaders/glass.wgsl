// How far a ray from the eye is bent towards the middle, in bezel widths. The bezel rises along a quarter circle.
fn bending(depth: f32) -> f32 {
  let sine = saturate(1.0 - depth * u.bezel.y);
  let cosine = sqrt(1.0 - sine * sine);
  let sineInside = sine * u.bezel.z;
  let cosineInside = sqrt(1.0 - sineInside * sineInside);
  let tangent = (sine * cosineInside - cosine * sineInside) / max(cosine * cosineInside + sine * sineInside, 0.05);
  return tangent * (1.0 + cosine);
}

fn refracted(uv: vec2f, field: vec3f) -> vec4f {
  let shift = -field.yz * bending(-field.x) * u.bezel.x;
  let towards = vec2f(dot(u.toUvX.xy, shift), dot(u.toUvY.xy, shift));
  let green = read(clamp(uv + towards, u.valid.xy, u.valid.zw));
  if (u.bezel.w == 0.0) { return green; }
  let red = read(clamp(uv + towards * (1.0 - u.bezel.w), u.valid.xy, u.valid.zw)).r;
  let blue = read(clamp(uv + towards * (1.0 + u.bezel.w), u.valid.xy, u.valid.zw)).b;
  return vec4f(red, green.g, blue, green.a);
}

// A bright line where the edge faces the light or faces away from it, over a wider Fresnel glow.
fn lit(color: vec4f, field: vec3f) -> vec4f {
  let facing = dot(field.yz, vec2f(-0.55, -0.835));
  let highlight = facing * facing * select(0.7, 1.0, facing > 0.0);
  let line = saturate(1.0 + (field.x + 0.6) / 0.9);
  let grazing = saturate(1.0 + field.x * u.bezel.y * 1.6);
  let glow = grazing * grazing * grazing;
  let shaded = vec4f(color.rgb * (1.0 - u.rim.y * glow * (1.0 - highlight)), color.a);
  return mix(shaded, vec4f(1.0), min(u.rim.x * (line * (0.2 + 0.8 * highlight) + 0.22 * glow * highlight), 1.0));
}

// The sheen across the face, and the glow under a finger.
fn gloss(local: vec2f) -> f32 {
  let across = dot(u.shine.xyz, vec3f(local, 1.0));
  let sheen = (1.0 - smoothstep(0.0, 0.5, across)) + 0.4 * smoothstep(0.7, 1.0, across);
  let offset = (local - u.touch.xy) * u.touch.z;
  return u.shine.w * sheen + u.touch.w * (0.3 + 0.7 / (1.0 + dot(offset, offset)));
}

struct Melted { field: vec3f, tint: vec4f, owned: f32 }

// The smooth minimum of the group's shapes. `owned` is 0 where another shape is nearer, and so draws the pixel.
fn meltedField(local: vec2f) -> Melted {
  var melted = vec3f(1e6, 0.0, 0.0);
  var nearest = 1e6;
  var own = 0.0;
  var tint = vec4f(0.0);
  for (var index = 0; f32(index) < u.melt.y; index++) {
    let box = u.shapes[index * 4];
    let turn = u.shapes[index * 4 + 1];
    let rotation = mat2x2f(turn.x, turn.y, -turn.y, turn.x);
    let offset = (local - box.xy) * rotation;
    var field = roundedBox(offset, box.zw, atCorner(u.shapes[index * 4 + 2], offset), turn.z);
    field = vec3f(field.x, rotation * field.yz);
    nearest = min(nearest, field.x);
    if (f32(index) == u.melt.z) { own = field.x; }
    let share = saturate(0.5 + 0.5 * (melted.x - field.x) / u.melt.x);
    melted = melted * (1.0 - share) + field * share - vec3f(u.melt.x * share * (1.0 - share), 0.0, 0.0);
    tint = mix(tint, u.shapes[index * 4 + 3], share);
  }
  return Melted(melted + vec3f(0.0, 1e-5, 0.0), tint, step(own, nearest + 0.01));
}

// The field between a wide shape's ends, where only its top and bottom are near.
fn levelField(local: vec2f) -> vec3f {
  let offset = local.y - u.box.y;
  return vec3f(abs(offset) - u.box.w, 0.0, step(0.0, offset) * 2.0 - 1.0);
}

fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  var shape = Melted(vec3f(0.0), u.tint, 1.0);
  if (MELTED) { shape = meltedField(local); }
  else if (LEVEL) { shape.field = levelField(local); }
  else if (EDGE) { shape.field = shapeField(local); }

  var lens = shape.field;
  if (BEZEL && !LEVEL && !MELTED && u.melt.w > 0.0) {
    // Around a corner tighter than the bezel, the shape's own normals would meet in a crease.
    let offset = local - u.box.xy;
    lens = roundedBox(offset, u.box.zw, max(atCorner(u.extents, offset), u.bezel.x), 0.0);
  }
  var color: vec4f;
  if (BEZEL) { color = refracted(uv, lens); } else { color = read(uv); }
  if (VEILS) { color = veil(color); }
  color = over(shape.tint, color);
  if (GLOSSY) { color = mix(color, vec4f(1.0), gloss(local)); }
  if (BEZEL) { color = lit(color, shape.field); }
  color = dither(color, grain);
  if (!EDGE) { return color; }
  return covering(color, coverage(shape.field, 0.0) * shape.owned);
}

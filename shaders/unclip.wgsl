// Puts back what a clip's children painted over: all of it outside the shape, and inside as far as the layer is faded.
fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  let fade = select(1.0, clamp((u.box.z - abs(local.x - u.box.x)) / max(u.layer.y, 1e-4), 0.0, 1.0), u.layer.y > 0.0);
  return mix(read(uv), vec4f(1.0), u.erase.x) * (1.0 - u.layer.x * fade * coverage(shapeField(local), 0.0));
}

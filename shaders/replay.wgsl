// Shows pixels that were finished in an earlier frame.
fn shade(local: vec2f, uv: vec2f, grain: f32) -> vec4f {
  return read(uv);
}

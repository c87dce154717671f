// Shows pixels that were finished in an earlier frame.
fn shade(local: vec2f, uv: vec2f, pixel: vec2f) -> vec4f {
  return read(uv);
}

// Shows pixels that were finished in an earlier frame.
vec4 shade(vec2 local, vec2 uv, float grain) {
  return read(uv);
}

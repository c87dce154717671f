struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) local: vec2f,
  @location(1) uv: vec2f,
  // The phase of the dither. Interpolating it costs far less than working it out from each fragment's position.
  @location(2) grain: f32,
}

// xy picks a corner; z is 1 for the inner rectangle and 0 for the outer.
@vertex
fn vertexMain(@location(0) aVertex: vec3f) -> Varyings {
  let rect = select(u.outer, u.inner, aVertex.z > 0.5);
  let local = vec3f(rect.xy * (1.0 - aVertex.xy) + rect.zw * aVertex.xy, 1.0);
  let clip = vec4f(dot(u.toClipX.xyz, local), dot(u.toClipY.xyz, local), 0.0, 1.0);
  let grain = dot(local.xy / max(u.pixel.xy, vec2f(1e-6)), vec2f(0.7548777, 0.5698403));
  return Varyings(clip, local.xy, vec2f(dot(u.toUvX.xyz, local), dot(u.toUvY.xyz, local)), grain);
}

@fragment
fn fragmentMain(varyings: Varyings) -> @location(0) vec4f {
  return shade(varyings.local, varyings.uv, varyings.grain);
}

fn read(uv: vec2f) -> vec4f {
  return textureSample(uTexture, uSampler, uv);
}

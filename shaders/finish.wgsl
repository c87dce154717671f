const LUMA = vec3f(0.2126, 0.7152, 0.0722);

// Breaks up bands. It is the same on every frame, and too weak to move a colour that 8 bits hold exactly.
fn dither(color: vec4f, grain: f32) -> vec4f {
  let noise = fract(grain) - 0.5;
  return vec4f(color.rgb + noise * (0.74 / 255.0) * color.a, color.a);
}

// The shader's own output, or its coverage alone for the pass that erases what lies under it.
fn covering(color: vec4f, share: f32) -> vec4f {
  return mix(color, vec4f(1.0), u.erase.x) * u.opacity * share;
}

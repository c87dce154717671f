const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

// Breaks up bands. It is the same on every frame, and too weak to move a colour that 8 bits hold exactly.
vec4 dither(vec4 color, float grain) {
  float noise = fract(grain) - 0.5;
  return vec4(color.rgb + noise * (0.74 / 255.0) * color.a, color.a);
}

// The shader's own output, or its coverage alone for the pass that erases what lies under it.
vec4 covering(vec4 color, float share) {
  return mix(color, vec4(1.0), u_erase.x) * u_opacity * share;
}

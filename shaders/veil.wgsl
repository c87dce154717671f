// Keeps the backdrop's hues but moves its brightness away from the text's, darks more than lights in a light theme.
fn veil(backdrop: vec4f) -> vec4f {
  var color = backdrop.rgb + u.stand.rgb * (1.0 - backdrop.a);
  let luma = dot(color, LUMA);
  let fromText = abs(luma - u.veil.x);
  let veiled = abs(u.veil.x - sqrt(mix(u.veil.y, u.veil.z, fromText * fromText)));
  let chroma = (color - luma) * u.veil.w;
  // Chroma gives way before a channel would clip, since that would change the brightness again.
  let room = max(chroma / (1.001 - veiled), -chroma / (veiled + 0.001));
  color = veiled + chroma / max(max(room.r, room.g), max(room.b, 1.0));
  let clear = (1.0 - u.stand.a) * (1.0 - backdrop.a);
  return vec4f(max(color - u.stand.rgb * clear, vec3f(0.0)), 1.0 - clear);
}

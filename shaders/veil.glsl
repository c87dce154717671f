// Keeps the backdrop's hues but moves its brightness away from the text's, darks more than lights in a light theme.
vec4 veil(vec4 backdrop) {
  vec3 color = backdrop.rgb + u_stand.rgb * (1.0 - backdrop.a);
  float luma = dot(color, LUMA);
  float fromText = abs(luma - u_veil.x);
  float veiled = abs(u_veil.x - sqrt(mix(u_veil.y, u_veil.z, fromText * fromText)));
  vec3 chroma = (color - luma) * u_veil.w;
  // Chroma gives way before a channel would clip, since that would change the brightness again.
  vec3 room = max(chroma / (1.001 - veiled), -chroma / (veiled + 0.001));
  color = veiled + chroma / max(max(room.r, room.g), max(room.b, 1.0));
  float clear = (1.0 - u_stand.a) * (1.0 - backdrop.a);
  return vec4(max(color - u_stand.rgb * clear, vec3(0.0)), 1.0 - clear);
}

// xy picks a corner; z is 1 for the inner rectangle and 0 for the outer.
in vec3 aVertex;
out vec2 vLocal;
out vec2 vUv;
// The phase of the dither. Interpolating it costs far less than working it out from each fragment's position.
out float vGrain;

void main() {
  vec4 rect = aVertex.z > 0.5 ? u_inner : u_outer;
  vec3 local = vec3(rect.xy * (1.0 - aVertex.xy) + rect.zw * aVertex.xy, 1.0);
  vLocal = local.xy;
  vUv = vec2(dot(u_toUvX.xyz, local), dot(u_toUvY.xyz, local));
  vGrain = dot(local.xy / max(u_pixel.xy, 1e-6), vec2(0.7548777, 0.5698403));
  gl_Position = vec4(dot(u_toClipX.xyz, local), dot(u_toClipY.xyz, local), 0.0, 1.0);
}

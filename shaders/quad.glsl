// xy picks a corner; z is 1 for the inner rectangle and 0 for the outer.
in vec3 aVertex;
out vec2 vLocal;
out vec2 vUv;

void main() {
  vec4 rect = aVertex.z > 0.5 ? u_inner : u_outer;
  vec3 local = vec3(rect.xy * (1.0 - aVertex.xy) + rect.zw * aVertex.xy, 1.0);
  vLocal = local.xy;
  vUv = vec2(dot(u_toUvX.xyz, local), dot(u_toUvY.xyz, local));
  gl_Position = vec4(dot(u_toClipX.xyz, local), dot(u_toClipY.xyz, local), 0.0, 1.0);
}

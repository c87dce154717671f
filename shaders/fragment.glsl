in vec2 vLocal;
in vec2 vUv;
out vec4 finalColor;
uniform sampler2D uTexture;

vec4 shade(vec2 local, vec2 uv, vec2 pixel);

vec4 read(vec2 uv) {
  return texture(uTexture, uv);
}

void main() {
  finalColor = shade(vLocal, vUv, gl_FragCoord.xy);
}

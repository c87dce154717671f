in vec2 vLocal;
in vec2 vUv;
in float vGrain;
out vec4 finalColor;
uniform sampler2D uTexture;

vec4 shade(vec2 local, vec2 uv, float grain);

vec4 read(vec2 uv) {
  return texture(uTexture, uv);
}

void main() {
  finalColor = shade(vLocal, vUv, vGrain);
}

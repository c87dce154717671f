import { median, timeFrame } from './timing.ts';

const THUMBNAIL = { width: 60, height: 60 };
const PHOTO = { width: 4032, height: 3024 };

/** A photograph's worth of detail, so that decoding it is no shortcut. */
function photo() {
  const { resource } = busyPicture({ screen: { width: PHOTO.width / 4, height: PHOTO.height / 4 }, resolution: 4 })
    .texture.source;
  return new Promise((resolve) => resource.toBlob(resolve, 'image/jpeg'));
}

/** Each gets a thumbnail ready, and returns what shows it. */
const WAYS = {
  async 'ImageView, from a URL'(file) {
    const image = URL.createObjectURL(file);
    const view = new V.ImageView({ image, frame: THUMBNAIL });
    await loadOf(view);
    URL.revokeObjectURL(image);
    return view;
  },
  async 'A sprite, after createImageBitmap'(file) {
    const resizeWidth = THUMBNAIL.width * app.renderer.resolution;
    const bitmap = await createImageBitmap(file, { resizeWidth, resizeQuality: 'high' });
    return new PIXI.Sprite({ texture: PIXI.Texture.from(bitmap), width: THUMBNAIL.width, height: 45 });
  },
};

export async function measureImages({ rounds }) {
  const file = await photo();
  const samples = Object.fromEntries(Object.keys(WAYS).map((name) => [name, []]));
  // The first round only compiles shaders and warms the JIT.
  for (let round = 0; round <= rounds; round++) {
    for (const [name, prepare] of Object.entries(WAYS)) {
      const start = performance.now();
      const node = await prepare(file);
      const ready = performance.now() - start;
      timeFrame();
      const empty = String(shownAt(30, 30));
      timeFrame();
      ui.addChild(node);
      const frame = timeFrame();
      if (String(shownAt(30, 30)) === empty) throw new Error(`${name} showed nothing.`);
      node.destroy({ texture: true, textureSource: true });
      if (round > 0) samples[name].push({ ready, frame });
    }
  }
  return Object.entries(samples).map(([name, all]) => ({
    name,
    ready: median(all.map(({ ready }) => ready)),
    frame: median(all.map(({ frame }) => frame)),
  }));
}

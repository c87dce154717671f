import { median, timeFrame } from './timing.ts';

const FRAMES = 12;
const CASES = ['views', 'sprites'].flatMap((kind) => [100, 250, 500, 1000].map((count) => ({ kind, count })));

/** A screen of `count` tiles, each a rounded view with a label, or a sprite. The second has them larger and in reverse. */
function tiles({ kind, count }, second) {
  const columns = Math.ceil(Math.sqrt(count / 2.2));
  const pitch = app.screen.width / columns;
  const side = pitch * (second ? 0.92 : 0.7);
  const screen = new V.View({ background: '#ffffff', frame: { width: app.screen.width, height: app.screen.height } });
  for (let id = 0; id < count; id++) {
    const place = second ? count - 1 - id : id;
    const frame = {
      x: (place % columns) * pitch,
      y: Math.floor(place / columns) * pitch * 0.95,
      width: side,
      height: side,
    };
    const tint = `hsl(${id * 7} 80% 60%)`;
    const tile =
      kind === 'views'
        ? new V.View({ frame, cornerRadius: second ? 4 : 12, background: tint })
        : new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint, ...frame });
    if (kind === 'views') tile.addChild(new V.Label({ text: String(id % 100), fontSize: side / 3, x: 4, y: 4 }));
    screen.addChild(V.shift(tile, { id }));
  }
  return ui.addChild(screen);
}

function framesOf(prepare) {
  return median(Array.from({ length: FRAMES }, (_, index) => (prepare((index + 0.5) / FRAMES), timeFrame())));
}

function exercise(options) {
  const [from, to] = [tiles(options, false), tiles(options, true)];
  timeFrame();
  const rest = framesOf(() => {});
  const before = performance.now();
  const change = V.shiftBetween(ui, from, to, { interactive: true });
  timeFrame();
  const start = performance.now() - before;
  const flight = framesOf((progress) => (change.progress = progress));
  for (const screen of [to, from]) screen.destroy({ children: true });
  return { rest, start, flight };
}

export async function measureShift({ rounds }) {
  const samples = CASES.map(() => []);
  // The first round only compiles shaders and warms the JIT.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, options] of CASES.entries()) {
      const times = exercise(options);
      if (round > 0) samples[index].push(times);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return CASES.map((options, index) => {
    const [rest, start, flight] = ['rest', 'start', 'flight'].map((key) =>
      median(samples[index].map((sample) => sample[key])),
    );
    return { ...options, rest, start, flight };
  });
}

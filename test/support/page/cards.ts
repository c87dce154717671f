// In the page: a board of cards, as views and as the same picture in plain Pixi.
import { canvasTexture } from './fixtures.ts';

const GAP = 4;

/** `count` cards fill the screen, less a margin for the parent to move in. */
function grid(count) {
  const { width, height } = app.screen;
  const columns = Math.round(Math.sqrt((count * width) / height / 1.5));
  const cell = {
    width: Math.floor((width - 16) / columns),
    height: Math.floor((height - 16) / Math.ceil(count / columns)),
  };
  const unit = (cell.height - GAP) / 40;
  const images = Array.from({ length: 8 }, (_, index) =>
    canvasTexture(32, 32, (context) => {
      context.fillStyle = `hsl(${index * 45}, 70%, 50%)`;
      context.fillRect(0, 0, 32, 32);
    }),
  );
  return Array.from({ length: count }, (_, index) => ({
    frame: {
      x: (index % columns) * cell.width,
      y: Math.floor(index / columns) * cell.height,
      width: cell.width - GAP,
      height: cell.height - GAP,
    },
    unit,
    image: images[index % 8],
    text: `No. ${index}`,
  }));
}

/** With `flush`, each image lies in its card's corner, where a clip must round it. */
export function viewCards(count, { flush = false, ...options } = {}) {
  const board = ui.addChild(new V.View());
  for (const { frame, unit, image, text } of grid(count)) {
    const look = { cornerRadius: 8 * unit, background: '#f2f2f7', border: { width: 1, color: '#8e8e93' } };
    const inset = flush ? 0 : 4 * unit;
    board
      .addChild(new V.View({ frame, ...look, ...options }))
      .addChild(
        new V.ImageView({ image, frame: { x: inset, y: inset, width: 16 * unit, height: 16 * unit } }),
        new V.Label({ text, fontSize: 11 * unit, x: 4 * unit, y: 22 * unit }),
      );
  }
  return board;
}

export function pixiCards(count) {
  const board = app.stage.addChild(new PIXI.Container());
  const cards = grid(count);
  const style = new PIXI.TextStyle({ fontFamily: ui.theme.fontFamily, fontSize: 11 * cards[0].unit });
  for (const { frame, unit, image, text } of cards) {
    const face = new PIXI.Graphics().roundRect(0, 0, frame.width, frame.height, 8 * unit);
    board
      .addChild(new PIXI.Container({ x: frame.x, y: frame.y }))
      .addChild(
        face.fill('#f2f2f7').stroke({ width: 1, color: '#8e8e93', alignment: 1 }),
        new PIXI.Sprite({ texture: image, x: 4 * unit, y: 4 * unit, width: 16 * unit, height: 16 * unit }),
        new PIXI.Text({ text, style, x: 4 * unit, y: 22 * unit }),
      );
  }
  return board;
}

/** Counts what `frame` asks of WebGL. A pass starts with the frame, and whenever a draw follows a copy or a change of target. */
export function countFrame(frame = () => step(16)) {
  const { gl } = app.renderer;
  const counts = { draws: 0, passes: 0, copies: 0, textures: 0, programs: 0 };
  let [bound, drawnTo] = [null, undefined];
  const draw = () => {
    counts.draws++;
    if (bound !== drawnTo) counts.passes++;
    drawnTo = bound;
  };
  const copy = () => (counts.copies++, (drawnTo = undefined));
  const notes = {
    drawElements: draw,
    drawArrays: draw,
    copyTexSubImage2D: copy,
    blitFramebuffer: copy,
    bindFramebuffer: (target, framebuffer) => target !== gl.READ_FRAMEBUFFER && (bound = framebuffer),
    createTexture: () => counts.textures++,
    linkProgram: () => counts.programs++,
  };
  for (const [name, note] of Object.entries(notes)) {
    const original = gl[name];
    gl[name] = (...args) => (note(...args), original.apply(gl, args));
  }
  frame();
  for (const name in notes) delete gl[name];
  return counts;
}

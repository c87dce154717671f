import { median, timeFrame } from './timing.ts';

const FRAMES = 40;
const BOARDS = {
  'Plain Pixi': (count) => pixiCards(count),
  Views: (count) => viewCards(count),
  'Views that clip': (count) => viewCards(count, { clip: true }),
  'Views that clip an image in a corner': (count) => viewCards(count, { clip: true, flush: true }),
};

/** The counts of one frame of each board, and its main-thread time with the draws going nowhere. */
export async function measureCards({ count, rounds }) {
  const { gl } = app.renderer;
  const boards = Object.entries(BOARDS).map(([name, create]) => ({ name, node: create(count), times: [] }));
  const show = (board) => boards.forEach(({ node }) => (node.visible = node === board.node));
  let frames = 0;
  const move = ({ node }) => {
    node.position.set(++frames % 16, (frames * 0.5) % 16);
    ui.update(16);
    app.render();
  };
  const pixels = new Uint8Array(app.canvas.width * app.canvas.height * 4);
  for (const board of boards) {
    show(board);
    move(board);
    board.counts = countFrame(() => move(board));
    gl.readPixels(0, 0, app.canvas.width, app.canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    board.inked = pixels.filter((value) => value < 250).length / pixels.length;
  }
  if (boards.some(({ inked }) => Math.abs(inked / boards[0].inked - 1) > 0.15))
    throw new Error(`The boards do not show the same picture: ${boards.map(({ inked }) => inked)}`);

  for (const call of ['drawElements', 'drawArrays', 'clear', 'copyTexSubImage2D']) gl[call] = () => {};
  for (let round = 0; round < rounds; round++) {
    for (const board of boards) {
      show(board);
      for (let frame = 0; frame < 3; frame++) move(board);
      gl.finish();
      const start = performance.now();
      for (let frame = 0; frame < FRAMES; frame++) move(board);
      board.times.push((performance.now() - start) / FRAMES);
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  const ratioOf = ({ times }) => median(times.map((time, round) => time / boards[0].times[round]));
  return boards.map((board) => ({
    name: board.name,
    ...board.counts,
    time: median(board.times),
    ratio: ratioOf(board),
  }));
}

export function countScene() {
  settle();
  timeFrame();
  return countFrame();
}

export const timeScene = (frames) => median(Array.from({ length: frames }, timeFrame));

/** From an empty renderer to the first frame of 200 cards, read back. */
export function timeFirstFrame(name) {
  const start = performance.now();
  const { programs } = countFrame(() => (BOARDS[name](200), timeFrame()));
  return { time: performance.now() - start, programs };
}

/** Opens the music scene's popup and then a sheet. Returns the longest frame, and the programs that were linked on the way. */
export function timeFirstOpening(precompiles) {
  settle();
  timeFrame();
  const start = performance.now();
  if (precompiles) V.precompileShaders(ui);
  timeFrame();
  const [ahead, frames] = [performance.now() - start, []];
  const { programs } = countFrame(() => {
    const screen = () => new V.Controller({ content: rowList(20) });
    for (const act of [() => scene.popup.open(), () => scene.popup.close(), () => ui.present(screen, V.sheet())])
      for (act(); !ui.settled; step(50, { render: false })) frames.push(timeFrame());
  });
  return { ahead: precompiles ? ahead : 0, longest: Math.max(...frames), usual: median(frames), programs };
}

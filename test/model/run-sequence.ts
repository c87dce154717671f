// In the page: runs one sequence against a new app, and returns what went wrong.
import { expectPresentTargets, perform } from './actions.ts';
import { Finger, frame, pace } from './fingers.ts';
import { checkRoughWorld } from './rough.ts';
import { World } from './world.ts';

const FIRST_SETTINGS = { theme: 'light', direction: 'ltr', reducedMotion: false, textScale: 1, keyboardInset: 0 };

function everyNode(node, visit) {
  if (visit(node) !== false) for (const child of node.children) everyNode(child, visit);
}

function rest(world) {
  // Two frames at rest, since a listener or a poll may start something in the first.
  for (let [frames, calm] = [0, 0]; calm < 2; frames++) {
    if (frames > 40) return void world.faults.push('it never came to rest');
    frame(2000);
    calm = ui.settled ? calm + 1 : 0;
  }
}

/** An endless animation never settles, so all else is given more than the time that it needs, and is checked meanwhile. */
function restDespiteEndless(world) {
  if (world.endless) for (let frames = 0; frames < 12; frames++) frame(frames % 2 ? 200 : 2000);
  else rest(world);
  checkRoughWorld(world);
  world.endless?.abort();
  if (world.endless) rest(world);
  const still = layoutOf();
  frame(16);
  const moves = ui.settled && layoutOf().some((line, index) => line !== still[index] && !line.startsWith('Caret'));
  if (moves) world.faults.push('something moves though all has settled');
}

function checkNumbers(world) {
  everyNode(ui, (node) => {
    const size = node instanceof V.View ? node.width + node.height : 0;
    if (
      !Number.isFinite(node.x + node.y + node.scale.x + node.scale.y + node.pivot.x + node.pivot.y + node.alpha + size)
    )
      world.faults.push(`${node.label} has a coordinate that is no number`);
    return node.visible;
  });
}

/** All that is painted, with where and how strongly. It stands for the picture when nothing is drawn. */
function layoutOf() {
  const painted = [];
  everyNode(ui, (node) => {
    if (!node.visible || !node.renderable || node.alpha === 0) return false;
    const { a, d, tx, ty } = node.getGlobalTransform();
    if (node._paint && !node._paint.isBlank)
      painted.push(
        [
          node.label,
          ...[a, d, tx, ty, node.getGlobalAlpha(), node._paint.width, node._paint.height].map(
            (value) => Math.round(value * 100) / 100,
          ),
        ].join(' '),
      );
  });
  return painted;
}

function checkLeftovers(world, first) {
  const { faults } = world;
  if (ui.isModal) faults.push('it is still modal');
  everyNode(ui, (node) => {
    const strays =
      node.isCachedAsTexture ||
      Object.hasOwn(node, 'collectRenderables') ||
      Object.hasOwn(node, 'collectRenderablesSimple') ||
      Object.hasOwn(node, 'alpha') ||
      /^(Flights|(Menu|Toast|Tooltip|Drag)Layer)$/.test(node.label);
    if (strays || (node.label === 'Presentation' && !(node.parent instanceof V.CurtainController)))
      faults.push(`${node.label} was left behind`);
  });
  const now = layoutOf();
  const odd = now.find((line, index) => line !== first.layout[index]) ?? first.layout[now.length];
  if (odd) faults.push(`the last frame is not the first: ${odd}`);
  if (first.pixels && readFrame().data.some((value, index) => Math.abs(value - first.pixels[index]) > 1))
    faults.push('the last picture is not the first');
  const { taps } = world;
  new Finger(200, 150).lift();
  if (world.taps !== taps + 1) faults.push('a tap did not get through');
}

async function checkPromises(world, when, isExcused = () => false) {
  for (let turn = 0; turn < 12; turn++) await Promise.resolve();
  for (const promise of world.promises)
    if (promise.settled !== 1 && !isExcused(promise))
      world.faults.push(`${promise.name} settled ${promise.settled} times ${when}`);
}

/** With `draws`, every frame is rendered and the pictures are compared. */
export async function runSequence(commands, { draws = false } = {}) {
  pace.draws = draws;
  const world = new World();
  const onError = (event) => (
    event.preventDefault(),
    world.faults.push(`error: ${event.error?.stack ?? event.message}`)
  );
  addEventListener('error', onError);
  try {
    rest(world);
    const first = { layout: layoutOf(), pixels: draws && readFrame().data };
    expectPresentTargets(world);
    for (const command of commands) {
      perform(world, command);
      if (command.type === 'wait' && !ui.destroyed) checkNumbers(world);
    }
    if (!ui.destroyed) {
      // The window's blur is how a release that was lost ends.
      dispatchEvent(new Event('blur'));
      if (world.fingers.some(Boolean)) expectPresentTargets(world);
      restDespiteEndless(world);
      world.listeners.length = 0;
      checkNumbers(world);
      for (const [name, holds] of world.expected)
        if (!holds()) world.faults.push(`not as last requested: ${name.state ?? name}`);
      if (world.expected.size === 0) world.faults.push('nothing was expected');
      await checkPromises(world, 'before the reset', (promise) => promise.mayWait());
      ui.reset();
      void world.popup.dismissBar();
      V.setDesignSize(ui, null);
      for (const { extra } of world.screens) if (!extra.destroyed) extra.visible = false;
      ui.theme = {};
      Object.assign(ui, FIRST_SETTINGS).resize(390, 844);
      rest(world);
      checkLeftovers(world, first);
    }
    world.listeners.length = 0;
    await checkPromises(world, ui.destroyed ? 'after destroy' : 'after the reset');
  } catch (error) {
    world.faults.push(`threw: ${error.stack}`);
  }
  ui.destroy({ children: true });
  world.timeline.kill();
  for (const form of world.forms) form.destroy({ children: true });
  for (const [name, count] of Object.entries(world.unpaired))
    if (count !== 0) world.faults.push(`${name} did not come in pairs`);
  for (const screen of world.screens) {
    if (screen.last !== 'none' && screen.last !== 'didDisappear') world.faults.push(`a screen ended at ${screen.last}`);
    if (screen.madeForBar && !screen.destroyed) world.faults.push('what a factory made for the bar was kept');
    screen.destroy({ children: true });
  }
  removeEventListener('error', onError);
  return [...new Set(world.faults)];
}

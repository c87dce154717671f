/** The middle of whatever the test kit finds by `name`. */
export const pointOf = (stage, name) =>
  stage.run(
    (key) => (({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(driver.rectOf(key)),
    name,
  );

/** Taps each of `names` with a real finger, and lets what that starts come to rest. */
export async function touch(stage, ...names) {
  for (const name of names) {
    await stage.tap(await pointOf(stage, name === ' ' ? 'Space' : name));
    await stage.run(() => (step(500, { render: false }), settle({ render: false }), ui.needsRender && step()));
  }
}

/** Steers a pad's focus to the key that is called `name`, and presses it. */
export async function pressByPad(stage, name) {
  for (let moves = 0; moves < 20; moves++) {
    const way = await stage.run((wanted) => {
      const [from, to] = [driver.rectOf(ui.focused), driver.rectOf(wanted)];
      if (ui.focused.accessibility.label === wanted) return 'A';
      if (to.y >= from.y + from.height) return 'down';
      if (to.y + to.height <= from.y) return 'up';
      return to.x > from.x ? 'right' : 'left';
    }, name);
    await stage.pad(way);
    if (way === 'A') return;
  }
  throw new Error(`The pad did not reach ${name}.`);
}

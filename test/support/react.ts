import { open, PHONE } from './pages.ts';

/** Opens a page and renders `Component`, which runs there, in a `<Vitrine>` with `state` as its props. */
export async function openReact(Component, state = {}, device = PHONE) {
  const stage = await open(device);
  await stage.run(() => loadReact());
  if (Component) await stage.run(`renderApp(${Component}, ${JSON.stringify(state)})`);
  return Object.assign(stage, {
    rest: () => stage.run(() => rest()),
    texts: () => stage.run(() => texts()),
    /** Changes the state, and lets what that starts come to rest. */
    change: (change) => stage.run((next) => (setState(next), rest()), change),
    /** Taps what the test kit calls `name` with a real finger. */
    async touch(name) {
      const { x, y, width, height } = await stage.run((target) => driver.rectOf(target), name);
      await stage.tap({ x: x + width / 2, y: y + height / 2 });
      await stage.run(() => rest().then(() => ui.update(400)));
    },
  });
}

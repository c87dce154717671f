import { expect, test } from 'vitest';
import { openReact } from '../../../support/react.ts';

const OUTSIDE = { x: 200, y: 100 };

/** Runs in the page. It accepts what the user asks for unless `refuses`. */
function SheetApp({ open, detent, refuses, item, ...others }) {
  window.Context ??= React.createContext('none');
  window.Inner ??= () => h(Probe, { name: React.useContext(Context) });
  const answer = (change) => (log.push(Object.values(change).join(' ')), refuses || setState(change));
  const props = {
    ref: (window.ref ??= { current: null }),
    open,
    detent,
    detents: ['medium', 'large'],
    onOpenChange: (next, reason) => (log.push(`${next} ${reason}`), refuses || setState({ open: next })),
    onDetentChange: (next) => answer({ detent: next }),
    onDismiss: ({ reason }) => log.push(`gone ${reason}`),
    shouldDismiss: window.veto,
    ...others,
  };
  return h(
    Context,
    { value: 'provided' },
    h(R.Controller),
    h(R.Sheet, props, h(Inner), item && h(R.Label, null, item)),
  );
}

const stateOf = (stage) => stage.run(() => ref.current && [ref.current.state, ref.current.detent]);

test('a sheet follows `open`, gets context, and keeps its last content until it has left', async () => {
  const stage = await openReact(SheetApp, { open: false, item: 'Tea' });
  expect([await stage.log(), await stateOf(stage)]).toEqual([[], null]);
  await stage.change({ open: true, title: 'Order' });
  expect([await stage.log(), await stage.texts()]).toEqual([['+provided'], ['Order', 'provided', 'Tea']]);
  await stage.run(() => (setState({ open: false, item: null, title: '' }), advance(3)));
  expect([await stage.log(), await stage.texts(), await stateOf(stage)]).toEqual([
    [],
    ['Order', 'provided', 'Tea'],
    ['closing', 'medium'],
  ]);
  await stage.change({ open: true, item: 'Milk' });
  expect([await stage.log(), await stage.texts()]).toEqual([[], ['provided', 'Milk']]);
  await stage.change({ open: false });
  expect([await stage.log(), await stateOf(stage)]).toEqual([['gone code', '-provided'], null]);
});

test('a drag renders nothing, and its end asks for a detent or a dismissal', async () => {
  const stage = await openReact(SheetApp, { open: true, detent: 'medium' });
  await stage.run(() => ((window.before = state), (log.length = 0), (window.renders = countCalls(window, ['h']))));
  const finger = await stage.press({ x: 200, y: 600 });
  for (let move = 0; move < 4; move++) await finger.move({ y: -90 }).then(() => stage.run(() => advance(2)));
  expect(await stage.run(() => [renders.h, ref.current.height > 700])).toEqual([0, true]);
  await finger.up({ after: 1000 });
  await stage.rest();
  expect([await stage.log(), await stateOf(stage)]).toEqual([['large'], ['open', 'large']]);
  await stage.change({ detent: 'medium' });
  expect([await stage.log(), await stateOf(stage)]).toEqual([[], ['open', 'medium']]);
  await stage.drag({ from: { x: 200, y: 500 }, by: { y: 320 }, speed: 2000 });
  await stage.rest();
  expect(await stage.log()).toEqual(['false swipe', 'gone swipe', '-provided']);
});

test('a parent that refuses keeps the sheet still for a tap or Escape, and brings it back after a drag', async () => {
  const stage = await openReact(SheetApp, { open: true, detent: 'medium', refuses: true });
  await stage.run(
    () => (
      (log.length = 0),
      (window.first = ref.current),
      logEvents(first, ['dismissAttempt']),
      first.on('progress', () => (window.moved = true))
    ),
  );
  await stage.tap(OUTSIDE);
  await stage.rest();
  await stage.keys('Escape');
  await stage.rest();
  expect([await stage.log(), await stage.run(() => window.moved)]).toEqual([
    ['false tapOutside', 'dismissAttempt tapOutside', 'false back', 'dismissAttempt back'],
    undefined,
  ]);
  for (const y of [-380, 320]) {
    await stage.drag({ from: { x: 200, y: 500 }, by: { y }, speed: 2000 });
    await stage.rest();
    expect(await stateOf(stage)).toEqual(['open', 'medium']);
  }
  expect([await stage.log(), await stage.run(() => ref.current === first)]).toEqual([['large', 'false swipe'], true]);
  await stage.change({ refuses: false });
  await stage.tap(OUTSIDE);
  await stage.rest();
  expect(await stage.log()).toEqual(['false tapOutside', 'gone tapOutside', '-provided']);
});

test('a veto, at once or later, keeps the parent from being asked, and a reset tells it', async () => {
  const stage = await openReact(SheetApp, { open: true });
  for (const [answer, heard] of [
    ['false', []],
    ['Promise.resolve(false)', []],
    ['Promise.resolve(true)', ['false tapOutside', 'gone tapOutside', '-provided']],
  ]) {
    await stage.run(`window.veto = () => ${answer}; log.length = 0; setState({}); rest()`);
    await stage.tap(OUTSIDE);
    await stage.rest();
    expect(await stage.log()).toEqual(heard);
  }
  await stage.change({ open: true });
  await stage.run(() => (ui.reset(), rest()));
  expect(await stage.log()).toEqual(['+provided', 'false code', 'gone code', '-provided']);
});

test('a presentation’s options are live, and one that is removed goes back to the style’s own default', async () => {
  const stage = await openReact(
    ({ name, props }) =>
      h(R[name], { key: name, ref: (window.ref ??= { current: null }), open: true, ...props }, h(R.Label, null, name)),
    { name: 'Sheet' },
  );
  const seen = await stage.run(async () => {
    const all = [];
    for (const name of ['Sheet', 'Card', 'Cover', 'CardStack', 'SidePanel', 'Inspector', 'Popover']) {
      const anchor = name === 'Popover' ? { anchor: { current: ui } } : {};
      await (setState({ name, props: { ...anchor, dismissOnTapOutside: name === 'Cover', spring: { duration: 9 } } }),
      rest());
      await (setState({ props: anchor }), rest());
      all.push([...texts(), ref.current.state, ref.current.dismissOnTapOutside, ref.current.spring.duration].join(' '));
    }
    return all;
  });
  expect(seen).toEqual([
    'Sheet open true 500',
    'Card open true 650',
    'Cover open false 500',
    'CardStack open true 400',
    'SidePanel open true 500',
    'Inspector open true 500',
    'Popover open true 500',
  ]);
});

test('nested sheets open in order, siblings answer to their own state, and a progress hook follows the motion', async () => {
  const stage = await openReact(
    ({ outer, inner, sibling }) => {
      window.Meter ??= () => void (window.meter ??= []).push(R.usePresentationProgress());
      const sheet = (name, open, ...children) =>
        h(
          R.Sheet,
          {
            open,
            title: name,
            onOpenChange: (next, reason) => (log.push(`${name} ${reason}`), setState({ [name]: next })),
          },
          ...children,
        );
      return h(R.Controller, null, sheet('outer', outer, sheet('inner', inner), h(Meter)), sheet('sibling', sibling));
    },
    { outer: true, inner: true, sibling: false },
  );
  const titles = () =>
    stage.run(() => nodesIn(ui).flatMap((node) => (node.label === 'HostingController' ? node.presentation.title : [])));
  expect(await titles()).toEqual(['outer', 'inner']);
  expect(await stage.run(() => [meter[0], meter.some((value) => value > 0.1 && value < 0.9), meter.at(-1)])).toEqual([
    0,
    true,
    1,
  ]);
  await stage.change({ sibling: true });
  await stage.change({ outer: false });
  expect([await titles(), await stage.log()]).toEqual([['sibling'], ['inner parent']]);
});

test('a sheet leaves while Suspense hides its content, and returns with its state', async () => {
  const stage = await openReact(({ waits }) => {
    window.Late ??= (props) => void (props.waits && React.use((window.promise ??= new Promise(() => {}))));
    return h(
      React.Suspense,
      { fallback: h(R.Label, null, 'Loading') },
      h(R.Sheet, { open: true, onOpenChange: () => log.push('asked') }, h(Probe, { name: 'Kept' }), h(Late, { waits })),
    );
  });
  await stage.change({ waits: true });
  expect(await stage.run(() => [texts(), ui.isModal])).toEqual([['Loading'], false]);
  await stage.change({ waits: false });
  expect(await stage.run(() => [texts(), ui.isModal, log])).toEqual([['Kept'], true, ['+Kept']]);
});

test('an alert and an action sheet report the chosen action, and leave when `open` is withdrawn', async () => {
  const stage = await openReact(
    ({ name, open }) =>
      h(R[name], {
        open,
        title: 'Sure?',
        actions: [
          { title: 'Keep', role: 'cancel' },
          { title: 'Drop', id: 'drop' },
        ],
        onAction: (id) => log.push(id),
        onOpenChange: (next) => setState({ open: next }),
      }),
    { name: 'Alert', open: true },
  );
  await stage.touch('Drop');
  await stage.change({ name: 'ActionSheet', open: true });
  await stage.keys('Escape');
  await stage.rest();
  await stage.change({ open: true });
  expect(await stage.texts()).toEqual(['Sure?', 'Drop', 'Keep']);
  await stage.change({ open: false });
  expect([await stage.log(), await stage.texts()]).toEqual([['drop', 'Keep'], []]);
});

/** Runs in the page. */
function PathApp({ name, path, refuses, title = 'Home' }) {
  const routes = (route) => h(R.Controller, { title: `Title ${route}` }, h(Probe, { name: route }));
  const onPathChange = (next) => (log.push(`path ${next}`), refuses || setState({ path: next }));
  const props = { ref: (window.ref ??= { current: null }), path, routes, onPathChange };
  if (name) return h(R[name], { ...props, open: true }, h(R.Label, null, 'First'));
  const items = [
    h(R.Button, { key: 1, onPress: () => setState({ path: ['a'] }) }, 'Go'),
    h(R.Button, { key: 2 }, 'Edit'),
  ];
  return h(
    R.NavigationController,
    props,
    h(R.Controller, { title }, h(R.NavigationItem, { trailingItems: items }), h(Probe, { name: 'root' })),
  );
}

test('a path pushes and pops screens, which stay mounted while they leave, and the user’s way back can be refused', async () => {
  const stage = await openReact(PathApp);
  await stage.change({ title: 'Start' });
  expect((await stage.texts()).sort()).toEqual(['Edit', 'Go', 'Start', 'root']);
  await stage.touch('Go');
  await stage.change({ path: ['a', 'b'] });
  expect([await stage.log(), (await stage.texts()).sort()]).toEqual([
    ['+root', '+a', '+b'],
    ['Title a', 'Title b', 'b'],
  ]);
  await stage.run(() => (setState({ path: ['a', 'c'], refuses: true }), advance(3)));
  expect(await stage.run(() => [log.splice(0), ui.settled])).toEqual([['+c'], false]);
  await stage.rest();
  await stage.drag({ from: { x: 5, y: 400 }, by: { x: 300 } });
  await stage.rest();
  expect([await stage.log(), await stage.run(() => ref.current.path)]).toEqual([
    ['-b', 'path a'],
    ['a', 'c'],
  ]);
  await stage.change({ refuses: false });
  await stage.touch('Title a');
  await stage.run(() => (ui.reset(), rest()));
  expect([await stage.log(), await stage.run(() => ref.current.stack.length)]).toEqual([
    ['path a', '-c', 'path ', '-a'],
    1,
  ]);
});

test('a card stack has a card for each route of its path', async () => {
  const stage = await openReact(PathApp, { name: 'CardStack', path: ['a', 'b'] });
  expect(await stage.run(() => ref.current.cards.length)).toBe(3);
  await stage.keys('Escape');
  await stage.rest();
  await stage.change({ path: ['c'] });
  expect([await stage.log(), await stage.run(() => ref.current.cards.map(({ title }) => title))]).toEqual([
    ['+a', '+b', 'path a', '-b', '+c', '-a'],
    ['', 'Title c'],
  ]);
});

test('a matched view flies between two screens of a path', async () => {
  const stage = await openReact(({ path }) => {
    const picture = (size) =>
      h(
        R.View,
        null,
        h(
          R.Shift,
          { id: 'art' },
          h(R.View, { background: '#ff0000', frame: { x: 0, y: 200, width: size, height: size } }),
        ),
      );
    return h(
      R.NavigationController,
      { ref: (window.ref ??= { current: null }), path, routes: () => picture(300), transition: V.shiftTransition() },
      picture(100),
    );
  });
  await stage.run(() => (setState({ path: [1] }), flush().then(() => driver.freeze(ref.current.activeOperation, 0.5))));
  const picture = await stage.picture();
  expect([picture.at(130, 330), picture.at(290, 490)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});

test('tabs follow their index, keep their state when they are reordered, and can be refused', async () => {
  const stage = await openReact(
    ({ names, index, refuses }) =>
      h(
        R.TabController,
        { selectedIndex: index, onSelect: (next) => (log.push(next), refuses || setState({ index: next })) },
        names.map((name) => h(R.Controller, { key: name, title: name.toUpperCase() }, h(Probe, { name }))),
      ),
    { names: [...'abc'], index: 1 },
  );
  expect((await stage.texts()).join('')).toBe('bABC');
  await stage.touch('C');
  await stage.change({ names: [...'cba'], refuses: true });
  await stage.touch('B');
  expect([(await stage.texts()).join(''), await stage.log()]).toEqual(['aCBA', ['+a', '+b', '+c', 2, 1]]);
  await stage.change({ names: ['c'], index: 0 });
  expect((await stage.texts()).join('')).toBe('cC');
});

test('a popup shows its item, opens by a tap, can be refused, and keeps its content until the bar has left', async () => {
  const stage = await openReact(
    ({ state, title, refuses }) =>
      h(
        R.PopupContainer,
        { ref: (window.ref ??= { current: null }) },
        h(R.Controller),
        h(
          R.Popup,
          {
            state,
            title,
            buttons: h(R.Button, { onPress: () => log.push('play') }, 'Play'),
            onStateChange: (next) => (log.push(next), refuses || setState({ state: next })),
          },
          h(Probe, { name: 'Player' }),
        ),
      ),
    { state: 'hidden' },
  );
  const stateNow = () => stage.run(() => ref.current.state);
  await stage.change({ state: 'bar', title: 'Low Tide', refuses: true });
  for (const name of ['Play', 'Low Tide']) await stage.touch(name);
  expect([await stage.log(), await stateNow()]).toEqual([['+Player', 'play', 'open'], 'bar']);
  await stage.change({ refuses: false });
  await stage.touch('Low Tide');
  await stage.keys('Escape');
  await stage.rest();
  expect([await stage.log(), await stateNow()]).toEqual([['open', 'bar'], 'bar']);
  await stage.run(() => (setState({ state: 'hidden', title: undefined }), advance(2)));
  expect([await stage.log(), (await stage.texts()).sort()]).toEqual([[], ['Low Tide', 'Play']]);
  await stage.rest();
  expect(await stage.log()).toEqual(['-Player']);
});

test('a split view and a curtain take their parts as elements, and their state as props', async () => {
  const screen = (name) => `h(R.Controller, null, h(R.Label, null, '${name}'))`;
  const stage = await openReact(
    `({ visibility, state }) => h(R.SplitController, { label: 'Split', visibility, sidebar: ${screen('Side')} },
      h(R.CurtainController, { label: 'Curtain', state, curtain: ${screen('Under')} }, h(R.Label, null, 'Main')))`,
    { visibility: 'all', state: 'minimum' },
    { width: 900, height: 600 },
  );
  expect((await stage.texts()).sort()).toEqual(['Main', 'Side', 'Under']);
  await stage.change({ visibility: 'detail', state: 'hidden' });
  expect(await stage.texts()).toEqual(['Main']);
});

test('unmounting a popup’s container tells the parent nothing, so the bar is back when that mounts again', async () => {
  const stage = await openReact(
    ({ shows, state }) =>
      shows &&
      h(
        R.PopupContainer,
        null,
        h(R.Controller),
        h(R.Popup, { state, title: 'Bar', onStateChange: (next) => setState({ state: next }) }),
      ),
    { shows: true, state: 'bar' },
  );
  for (const shows of [false, true]) await stage.change({ shows });
  expect(await stage.texts()).toEqual(['Bar']);
});

test('a selected tab stays selected when Suspense swaps it, an index past the end selects the last, and a badge grows', async () => {
  const stage = await openReact(
    ({ index, badge }) => {
      window.Late ??= React.lazy(() => new Promise((resolve) => (window.load = resolve)));
      const tab = (title) => h(R.Controller, { title, badge }, h(R.Label, null, `In ${title}`));
      return h(
        R.TabController,
        { selectedIndex: index },
        tab('A'),
        h(React.Suspense, { fallback: tab('Loading') }, h(Late)),
        tab('C'),
      );
    },
    { index: 1 },
  );
  await stage.run(async () => {
    load({ default: () => h(R.Controller, { title: 'B' }, h(R.Label, null, 'In B')) });
    // React holds a reveal back for a moment, by the real clock.
    while (texts().includes('In Loading')) await advance();
  });
  await stage.rest();
  expect((await stage.texts())[0]).toBe('In B');
  await stage.change({ index: 7, badge: 12 });
  expect([(await stage.texts())[0], (await stage.rectOf('Badge')).height]).toEqual(['In C', 18]);
});

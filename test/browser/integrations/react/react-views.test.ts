import { expect, test } from 'vitest';
import { openReact } from '../../../support/react.ts';

test('children become content, bars and text, and several children make a column', async () => {
  const stage = await openReact(
    ({ more, count }) =>
      h(
        R.DockView,
        { label: 'Dock', top: h(R.Label, null, 'Count: ', count), bottom: more && h(R.Button, null, 'Done') },
        h(R.ScrollView, { label: 'Scroll' }, h(R.TextField, { label: 'Field' }), more && h(R.Label, null, 'More')),
      ),
    { count: 0 },
  );
  const parts = () =>
    stage.run(() => [
      ui.root.label,
      find('Dock').content.label,
      find('Scroll').content.label,
      find('Dock').bottom?.title,
    ]);
  expect(await parts()).toEqual(['Dock', 'Scroll', 'Field', null]);
  await stage.run(() => (find('Field').focus(), rest()));
  await stage.change({ more: true, count: 1 });
  expect(await parts()).toEqual(['Dock', 'Scroll', 'Stack', 'Done']);
  expect(await stage.texts()).toEqual(['Count: 1', 'More', 'Done']);
  await stage.change({ more: false });
  expect(await parts()).toEqual(['Dock', 'Scroll', 'Field', null]);
  expect(await stage.run(() => find('Field').editing)).toBe(true);
});

test('keyed children are reordered, not remade, in a stack and in a column of content', async () => {
  const stage = await openReact(
    ({ names }) => {
      const labels = names.map((name) => h(R.Label, { key: name }, name));
      return h(R.Stack, null, h(R.Stack, { label: 'Direct' }, labels), h(R.ScrollView, { label: 'Content' }, labels));
    },
    { names: [...'abcd'] },
  );
  const known = await stage.run(() => driver.findAll('a').map(({ uid }) => uid));
  for (const order of ['dcba', 'bdac', 'aedb', 'a', 'bca']) {
    await stage.change({ names: [...order] });
    expect((await stage.texts()).join('')).toBe(order + order);
  }
  expect(await stage.run(() => driver.findAll('a').map(({ uid }) => uid))).toEqual(known);
});

test('a prop that is removed gives the option its default back', async () => {
  const stage = await openReact(({ name, props }) =>
    h(R.View, null, name && h(R[name], { key: name, label: 'It', ...props })),
  );
  const faults = await stage.run(async () => {
    const common = { background: 'red', cornerRadius: 4, alpha: 0.5, scale: 2, x: 7, width: 33, flex: 1, clip: true };
    const given = {
      View: { frame: { y: 5, height: 20 }, visible: true, cursor: 'help', accessibility: { label: 'A' } },
      Stack: { axis: 'horizontal', padding: { top: 8 }, gap: 3 },
      Label: { text: 'a', fontSize: 30, color: 'blue', maxLines: 3 },
      Button: { title: 'a', color: 'green', variant: 'filled', enabled: false },
      Slider: { min: 5, max: 10, step: 1, showsThumb: false },
      TextField: { placeholder: 'a', maxLines: 3, errorText: 'b' },
      ScrollView: { axis: 'both', paging: true, bounces: false },
      Controller: { title: 'a', statusBar: 'dark' },
    };
    const found = [];
    for (const [name, own] of Object.entries(given)) {
      const props = { ...common, ...own };
      const read = () =>
        Object.keys(props).map((key) =>
          ((value) => JSON.stringify(value?.x ?? value) ?? String(value))(find('It')[key]),
        );
      await (setState({ name, props: {} }), advance(2));
      const before = read();
      await (setState({ props }), advance(2));
      const changed = read().filter((value, index) => value !== before[index]).length;
      await (setState({ props: {} }), advance(2));
      if (changed < 9) found.push(`${name}: only ${changed} changed`);
      read().forEach((value, index) => value === before[index] || found.push(`${name}: ${Object.keys(props)[index]}`));
    }
    await (setState({ name: 'Button', props: { variant: 'row', color: 'red' } }), advance());
    await (setState({ props: { variant: 'row' } }), advance());
    return find('It').color(ui.theme) === ui.theme.label ? found : [...found, 'a row button’s colour'];
  });
  expect(faults).toEqual([]);
});

test('the Vitrine follows its props, and a literal that is made anew changes nothing', async () => {
  const stage = await openReact();
  const seen = await stage.run(async () => {
    const App = () => h(R.Stack, { padding: { top: 8 }, onPointerTap() {} }, h(R.Button, { title: 'A', onPress() {} }));
    const seen = [];
    for (const props of [{ direction: 'rtl', theme: { scheme: 'dark', accent: '#ff0000' } }, { theme: 'dark' }, {}]) {
      await renderApp(App, {}, props);
      seen.push([ui.direction, ui.theme.scheme, ui.theme.accent === '#ff0000']);
    }
    await (setState({}), flush());
    return [...seen, (ui.update(0), ui.needsRender)];
  });
  expect(seen).toEqual([['rtl', 'dark', true], ['ltr', 'dark', false], ['ltr', 'light', false], false]);
});

test('Pixi’s event props hear a real tap once, with the latest handler, until they are removed', async () => {
  const stage = await openReact(
    ({ name }) =>
      h(
        R.Stack,
        { onPointerTap: name ? () => log.push(`outer ${name}`) : undefined },
        h(R.View, {
          label: 'Box',
          height: 100,
          background: 'red',
          onPointerDown: ({ pointerType }) => log.push(pointerType),
        }),
      ),
    { name: 'first' },
  );
  for (const name of ['second', null]) {
    await stage.touch('Box');
    await stage.change({ name });
  }
  await stage.touch('Box');
  expect(await stage.log()).toEqual(['touch', 'outer first', 'touch', 'outer second', 'touch']);
});

test('a control is the user’s with a default, follows its prop, and goes back when the parent refuses', async () => {
  const stage = await openReact(
    ({ on, index, accepts }) =>
      h(
        R.Stack,
        { padding: 20, align: 'start' },
        h(R.Switch, { label: 'Free', defaultValue: true }),
        h(R.Switch, {
          label: 'Bound',
          value: on,
          onChange: (value) => (log.push(value), accepts && setState({ on: value })),
        }),
        h(R.SegmentedControl, {
          label: 'Size',
          width: 300,
          segments: ['S', 'M', 'L'],
          selectedIndex: index,
          onChange: (next) => accepts && setState({ index: next }),
        }),
        h(R.Slider, { label: 'Level', width: 300, min: 10, max: 20, value: 12 }),
      ),
    { on: false, index: 2, accepts: true },
  );
  const values = () =>
    stage.run(() => [find('Free').value, find('Bound').value, find('Size').selectedIndex, find('Level').value]);
  expect(await values()).toEqual([true, false, 2, 12]);
  for (const name of ['Free', 'Bound', 'S']) await stage.touch(name);
  expect(await values()).toEqual([false, true, 0, 12]);
  await stage.change({ accepts: false });
  for (const name of ['Bound', 'M']) await stage.touch(name);
  const finger = await stage.press('Level');
  await finger.move({ x: 100 });
  await stage.run(() => advance(3));
  expect((await values())[3]).toBeGreaterThan(17);
  await finger.up();
  await stage.rest();
  expect([await values(), await stage.log()]).toEqual([
    [false, true, 0, 12],
    [true, false],
  ]);
});

test('a field whose state lives above the application keeps its caret, and takes what the parent makes of its text', async () => {
  const stage = await openReact();
  await stage.run(() =>
    renderDom(
      ({ value }) =>
        h(
          Stage,
          null,
          h(
            R.Stack,
            null,
            h(R.TextField, {
              label: 'Field',
              value,
              onChange: (text) => setState({ value: text.replace(/\d/g, '').replace('q', 'Q') }),
            }),
          ),
        ),
      { value: 'ad' },
    ),
  );
  await stage.run(() => (find('Field').focus(), (find('Field').selection = { start: 1, end: 1 }), rest()));
  for (const key of 'b5c') {
    await stage.page.keyboard.press(key);
    await stage.run(() => advance(3));
  }
  expect(await stage.run(() => [find('Field').value, find('Field').selection.start])).toEqual(['abcd', 3]);
  await stage.page.keyboard.press('End');
  for (const text of ['7', 'q']) await stage.page.keyboard.type(text).then(() => stage.rest());
  expect(await stage.run(() => [find('Field').value, state.value])).toEqual(['abcdQ', 'abcdQ']);

  const ended = await stage.run(
    async () => (domRoot.unmount(), await flush(), [ui.destroyed, document.querySelectorAll('input').length]),
  );
  expect(ended).toEqual([true, 0]);
});

test('hooks give the theme, the safe area and the size class of their screen, and render only when those change', async () => {
  const stage = await openReact(() => {
    window.Reader ??= ({ name }) => {
      const [theme, safeArea, sizeClass, own] = [R.useTheme(), R.useSafeArea(), R.useSizeClass(), R.useVitrine()];
      log.push(name);
      (window.read ??= {})[name] = [theme.scheme, safeArea.top, sizeClass.width, own === ui];
      return null;
    };
    return h(
      R.NavigationController,
      null,
      h(Reader, { name: 'root' }),
      h(R.Cover, { open: true, theme: 'dark' }, h(Reader, { name: 'cover' })),
    );
  });
  expect(await stage.run(() => read)).toEqual({
    root: ['light', 91, 'compact', true],
    cover: ['dark', 47, 'compact', true],
  });
  await stage.log();
  await stage.run(() => advance(10));
  expect(await stage.log()).toEqual([]);
  await stage.run(() => (ui.resize(1000, 800), rest()));
  expect(await stage.run(() => read.cover[2])).toBe('regular');
});

test('Suspense and an error boundary swap a screen’s content, and a revealed tab that is not selected stays hidden', async () => {
  const stage = await openReact(({ waits, fails }) => {
    window.Late ??= (props) => {
      if (props.waits) React.use(window.promise);
      return h(R.Controller, { title: 'Second' }, h(R.Label, null, 'Late'));
    };
    return h(
      R.TabController,
      null,
      h(
        R.Controller,
        { title: 'First' },
        h(Boundary, null, h(R.Stack, null, h(R.Label, { maxLines: fails ? -1 : 1 }, 'Early'))),
      ),
      h(React.Suspense, null, h(Late, { waits })),
    );
  });
  await stage.run(() => void ({ promise: window.promise, resolve: window.resolve } = Promise.withResolvers()));
  await stage.change({ waits: true });
  await stage.run(() => (resolve(), setState({ waits: false }), rest()));
  expect(await stage.texts()).toEqual(['Early', 'First', 'Second']);
  await stage.change({ fails: true });
  expect((await stage.texts())[0]).toMatch(/^Label: maxLines is -1/);
  expect((await stage.takeProblems()).join()).toMatch(/maxLines/);
});

test('a subclass gets a component, and Pin and Shift mark any node while its own ref still works', async () => {
  const stage = await openReact(
    ({ position }) => {
      window.Badge ??= R.createViewComponent(class extends V.Label {});
      const sprite = h('pixiSprite', {
        ref: (window.own ??= { current: null }),
        texture: PIXI.Texture.WHITE,
        width: 10,
        height: 10,
      });
      return h(
        R.PinView,
        null,
        h(R.Pin, { position, margin: 5 }, h(R.Shift, { id: 'a' }, sprite)),
        h(Badge, { text: position }),
      );
    },
    { position: 'topTrailing' },
  );
  expect(await stage.run(() => [own.current.x, own.current.y])).toEqual([375, 52]);
  await stage.change({ position: 'bottomLeading' });
  expect([await stage.run(() => [own.current.x, own.current.y]), await stage.texts()]).toEqual([
    [5, 795],
    ['bottomLeading'],
  ]);
});

test('wrong props reach an error boundary with a message that names their cause', async () => {
  const stage = await openReact(({ element, key2 }) => h(Boundary, { key: key2 }, element));
  const messages = await stage.run(async () => {
    const rows = () => null;
    const cases = [
      [h(R.Button, { onPres() {} })],
      [h(R.Stack), h(R.Stack, { gapp: 3 })],
      [h(R.Sheet, { open: 'yes' })],
      [h(R.Sheet, { open: true, detents: [] })],
      [h(R.TabController, null, h(R.Label))],
      [h(R.NavigationController, { path: ['lost'], routes: rows })],
      [h(R.ListView, { data: [1, 1], renderItem: rows, keyExtractor: (item) => item })],
      [h(R.ListView, { data: [1], sections: [2], renderItem: rows })],
      [h(R.Popup)],
      [h(R.Shift, { id: 'a' }, 'text')],
    ];
    const all = [];
    for (const [key2, elements] of cases.entries()) {
      for (const element of elements) await (setState({ element, key2 }), rest());
      all.push(find('Failure').text.split(/, but|, for|\. /)[0]);
    }
    return all;
  });
  expect(messages).toEqual([
    'Button: options has a key that is "onPres"',
    'Stack: options has a key that is "gapp"',
    'Sheet: open is "yes"',
    'sheet: detents is an empty array',
    'TabController: tabs[0] is an instance of Label',
    'NavigationController: path[0] is "lost"',
    'setRowKeys: rows 0 and 1 have the same key, 1',
    'ListView: the sum of sections is 2',
    '<Popup> must be inside a <PopupContainer>.',
    'Shift: children is "text"',
  ]);
  await stage.takeProblems();
});

test('unmounting in mid-transition leaves no view, listener, element or ticker callback behind', async () => {
  const stage = await openReact();
  await stage.run(() => (ui.destroy(), renderBare(null)));
  const counts = async () => [
    await stage.countListeners(),
    ...(await stage.run(() => [app.ticker.count, nodesIn(app.stage).length, document.querySelectorAll('*').length])),
  ];
  const before = await counts();
  await stage.run(async () => {
    const field = () =>
      h('pixiContainer', null, h('pixiContainer', null, h(R.Stack, null, h(R.TextField), h('pixiSprite'))));
    const list = () =>
      h(R.ListView, { data: Array.from({ length: 99 }), renderItem: (_, index) => h(R.Label, null, index) });
    await renderApp(({ go }) =>
      h(
        R.PopupContainer,
        null,
        h(
          R.TabController,
          null,
          h(
            R.NavigationController,
            { path: go ? [1] : [], routes: list },
            field(),
            h(R.NavigationItem, { trailingItems: h(R.Button, null, 'A') }),
          ),
        ),
        h(R.Popup, { state: go ? 'open' : 'bar', buttons: h(R.Button, null, 'B') }, list()),
        h(R.Sheet, { open: Boolean(go), header: h(R.Label, null, 'C') }, field(), list()),
        h(R.Alert, { open: Boolean(go), actions: [{ title: 'D' }] }),
      ),
    );
    await (setState({ go: true }), advance(5));
    window.made = nodesIn(ui).filter((node) => node instanceof V.View || node instanceof PIXI.Sprite);
    log.push(ui.settled);
    await renderBare(null);
    await flush();
  });
  expect(
    await stage.run(() => [
      log[0],
      made.length > 150,
      made.filter((node) => !node.destroyed).map(({ label }) => label),
    ]),
  ).toEqual([false, true, []]);
  expect(await counts()).toEqual(before);
});

test('a filter element applies to the component whose child it is, or in another option to the views beside it', async () => {
  const stage = await openReact(({ on, first }) => {
    const filter = () => on && h('pixiAlphaFilter');
    const text = (name) => h(R.Label, { label: name }, name);
    return h(
      R.DockView,
      { label: 'Dock', top: h(React.Fragment, null, filter(), text('Bar')) },
      h(R.ScrollView, { label: 'Scroll', key: on }, first && text('A'), filter(), text('B'), text('C')),
      h(R.ListView, { data: [0], renderItem: () => h(React.Fragment, null, text('In row'), filter()) }),
      h(R.Sheet, { open: true, detents: ['medium'] }, text('In sheet'), filter()),
    );
  });
  const filtered = () => stage.run(() => nodesIn(ui).flatMap((node) => (node.filters?.length ? node.label : [])));
  await stage.change({ on: true });
  await stage.change({ first: true });
  expect((await filtered()).toSorted()).toEqual(['Bar', 'HostingController', 'RowHost', 'Scroll']);
  expect(await stage.run(() => texts(find('Scroll')))).toEqual(['A', 'B', 'C']);
  await stage.change({ on: false });
  expect(await filtered()).toEqual([]);
});

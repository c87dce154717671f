import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });

describe('the layout pass', () => {
  test('in a tree of 10,000 views, many changes to one label measure it and its ancestors, once, and nothing else', async () => {
    const stage = await open(PHONE);
    const result = await stage.run(() => {
      const spied = (view) => {
        for (const method of ['measure', 'arrange']) {
          const original = view[method];
          view[method] = (...args) => (log.push(`${method} ${view.label}`), original.apply(view, args));
        }
        return view;
      };
      const rows = Array.from({ length: 100 }, (_, row) => {
        const children = Array.from({ length: 99 }, (_, cell) =>
          spied(new V.Label({ label: `cell ${row}.${cell}`, text: '' })),
        );
        return spied(new V.Stack({ label: `row ${row}`, children }));
      });
      ui.root = spied(
        new V.Controller({ label: 'screen', content: spied(new V.Stack({ label: 'table', children: rows })) }),
      );
      step();
      log.length = 0;
      for (const text of ['a', 'ab', 'abc']) find('cell 7.1').text = text;
      const early = log.length;
      step(16);
      step(16);
      return [early, ...log];
    });
    expect(result).toEqual([
      0,
      'arrange table',
      'measure row 7',
      'measure cell 7.1',
      'arrange row 7',
      'arrange cell 7.1',
    ]);
  });

  test("a user's view measures and arranges, and one that throws is reported while the rest goes on", async () => {
    const stage = await open(PHONE);
    await stage.set(() => {
      class Badge extends V.View {
        dot = this.addChild(new V.View({ label: 'dot' }));
        measure({ width }) {
          return { width, height: 30 };
        }
        arrange({ width }) {
          this.dot.frame = { x: width - 10, y: 0, width: 10, height: 10 };
        }
      }
      const broken = Object.assign(new V.View(), { measure: () => ({ width: NaN, height: 1 }) });
      ui.root = new V.Stack({ children: [broken, new Badge(), new V.View({ label: 'after', frame: { height: 5 } })] });
    });
    expect([await stage.rectOf('dot'), await stage.rectOf('after')]).toEqual([
      rect(380, 47, 10, 10),
      rect(0, 77, 390, 5),
    ]);
    expect(await stage.takeProblems()).toEqual([expect.stringContaining('measure() returned is NaN')]);
  });

  test.each([1, 1.5, 2, 3])('frames and text lie on whole device pixels at resolution %d', async (resolution) => {
    const stage = await open({ ...PHONE, resolution, scene: 'music' });
    const strays = await stage.run(() => {
      const off = (value) =>
        Math.abs(value * app.renderer.resolution - Math.round(value * app.renderer.resolution)) > 1e-3;
      find('LibraryList').offset = 100.37;
      ui.addChild(new V.View({ frame: { x: 0.3, y: 7.77, width: 10.1, height: 3.3 } }));
      step();
      const visit = (node) => {
        if (!node.visible) return [];
        const padding = node instanceof PIXI.Text ? node.style.padding : 0;
        const { x, y } = node.toGlobal({ x: -padding, y: -padding });
        const values =
          node instanceof V.View ? [x, y, node.width, node.height] : node instanceof PIXI.Text ? [x, y] : [];
        return [...(values.some(off) ? [node.label] : []), ...node.children.flatMap(visit)];
      };
      return visit(ui);
    });
    expect(strays).toEqual([]);
  });
});

describe('safe area and docking', () => {
  test('insets pass down the tree, grow under docked bars, and mirror', async () => {
    const stage = await open({ ui: { insets: { top: 47, bottom: 34, left: 10 } } });
    await stage.set(() => {
      const content = new V.View({ label: 'content' });
      content.addChild(new V.View({ label: 'inner', frame: { x: 100, y: 50, width: 50, height: 50 } }));
      const top = new V.View({ label: 'top', frame: { height: 44 } });
      ui.root = new V.DockView({ content, top, leading: new V.View({ label: 'side', frame: { width: 60 } }) });
    });
    const insets = (label) => stage.run((name) => find(name).safeArea, label);
    expect([await stage.rectOf('top'), await stage.rectOf('side')]).toEqual([
      rect(0, 0, 390, 91),
      rect(0, 91, 70, 753),
    ]);
    expect(await insets('content')).toEqual({ top: 91, bottom: 34, left: 70, right: 0 });
    expect(await insets('inner')).toEqual({ top: 41, bottom: 0, left: 0, right: 0 });
    await stage.set(() => {
      ui.direction = 'rtl';
      find('top').visible = false;
    });
    expect(await stage.rectOf('side')).toEqual(rect(330, 0, 60, 844));
    expect(await insets('content')).toEqual({ top: 47, bottom: 34, left: 10, right: 60 });
  });

  test("by default the insets are the browser's, where they lie over the canvas", async () => {
    const insets = { top: 47, bottom: 34 };
    const stage = await open({ before: ({ cdp }) => cdp.send('Emulation.setSafeAreaInsetsOverride', { insets }) });
    expect(await stage.run(() => ui.safeArea)).toEqual({ ...insets, left: 0, right: 0 });
    await stage.set(() => {
      app.canvas.style.marginTop = '30px';
      app.renderer.resize(390, 600);
    });
    expect(await stage.run(() => ui.safeArea)).toEqual({ top: 17, bottom: 0, left: 0, right: 0 });
  });

  test('it follows the renderer, through a size of zero, until it is given a size', async () => {
    const stage = await open({ ...PHONE, scene: 'music' });
    const before = await stage.picture();
    const sizes = await stage.run(() => {
      const changes = [
        [900, 400],
        [0, 0],
        [390, 844],
      ].map((size) => () => app.renderer.resize(...size));
      changes.push(
        () => ui.resize(0, 0),
        () => app.renderer.resize(300, 300),
        () => ui.resize(390, 844),
      );
      const seen = changes.map((change) => (change(), step(), `${ui.root.width} ${Object.values(ui.root.sizeClass)}`));
      app.renderer.resize(390, 844);
      step();
      return seen;
    });
    expect(sizes[0]).toBe('900 regular,compact');
    expect(sizes.slice(2)).toEqual([
      '390 compact,regular',
      '0 compact,compact',
      '0 compact,compact',
      '390 compact,regular',
    ]);
    expect((await stage.picture()).distanceTo(before)).toBe(0);
  });
});

describe('as a Pixi container', () => {
  test('a stack follows its children as they are reordered or hidden, plain ones too', async () => {
    const stage = await open();
    const orders = await stage.run(() => {
      const children = [new V.View({ label: 'a', height: 10 }), new V.View({ label: 'b', height: 10 })];
      children.push(new PIXI.Sprite({ label: 'c', texture: PIXI.Texture.WHITE, height: 10 }));
      const [a, b, c] = children;
      const stack = (ui.root = new V.Stack({ children }));
      const changes = [
        () => {},
        () => stack.swapChildren(a, c),
        () => stack.addChild(b),
        () => stack.setChildIndex(b, 0),
      ];
      changes.push(
        () => ((b.zIndex = 1), step()),
        () => (c.visible = false),
      );
      return changes.map((change) => (change(), step(), children.map(({ y }) => y / 10).join('')));
    });
    expect(orders).toEqual(['012', '210', '120', '201', '120', '010']);
  });

  test("it takes Pixi's options, and a size can be given back to layout", async () => {
    const stage = await open();
    const result = await stage.run(() => {
      const label = ui.addChild(new V.Label({ text: '99999', x: 5, width: 10, alpha: 0.5 }));
      step();
      const fixed = label.width;
      label.frame = { width: null };
      step();
      return [label.x, label.alpha, fixed, label.width > 40];
    });
    expect(result).toEqual([5, 0.5, 10, true]);
  });

  test('a view has the bounds of its frame, resizes by width, and holds only its content', async () => {
    const stage = await open();
    const result = await stage.run(() => {
      const panel = new V.View({ frame: { width: 100, height: 50 }, material: V.glass(), shadow: {}, cornerRadius: 9 });
      app.stage.addChild(new PIXI.Container({ x: 5, children: [panel] }));
      panel.position.set(20, 30);
      panel.width = 200;
      step();
      const { x, y, width, height } = panel.getBounds();
      return [x, y, width, height, panel.scale.x, panel.children.length];
    });
    expect(result).toEqual([25, 30, 200, 50, 1, 0]);
  });

  test('a view inside a plain container is laid out and themed before it is first drawn', async () => {
    const stage = await open({ ui: { theme: 'dark' } });
    const result = await stage.run(() => {
      const [outer, label] = [ui.addChild(new PIXI.Container()), new V.Label({ text: 'Score' })];
      label.onRender = () => log.push(label.theme.scheme);
      outer.addChild(new PIXI.Container({ children: [label] }));
      app.render();
      return [label.width > 30, ...log];
    });
    expect(result).toEqual([true, 'dark']);
  });
});

test.each([0.6, 1, 1.25])('at resolution %d no hairline is rounded away', async (resolution) => {
  const stage = await open({ width: 100, height: 400, resolution });
  const pixels = await stage.run(() => {
    const lines = Array.from({ length: 8 }, () => new V.View({ height: 0.5, background: 'black' }));
    ui.root = new V.Stack({ gap: 20.3, children: lines });
    const loose = ui.addChild(new V.View());
    loose.frame = { width: 1 / 3, height: 0.1 };
    step();
    return [...lines.map(({ height }) => height), loose.width, loose.height].map((length) =>
      Math.round(length * app.renderer.resolution),
    );
  });
  expect(pixels).toEqual([...Array(9).fill(1), 0]);
});

test('setting a size that a view has been given already changes nothing, and a flexible view keeps its share', async () => {
  const stage = await open();
  const widths = await stage.run(() => {
    const view = new V.View({ flex: 1, width: 0 });
    ui.root = new V.Stack({ axis: 'horizontal', children: [view, new V.View({ width: 90 })] });
    return [0, 0, 20, null].map((width) => ((view.width = width), step(), view.width));
  });
  expect(widths).toEqual([300, 300, 300, 300]);
});

test('a view is laid out when its bounds are asked for, in the font that it will be drawn in', async () => {
  const stage = await open();
  const widths = await stage.run(() => {
    const label = () => new V.Label({ text: 'Low Tide' });
    const textureWidthOf = (node) => {
      const texture = app.renderer.generateTexture(node);
      const { width } = texture;
      for (const each of [texture, node]) each.destroy(true);
      return width;
    };
    const shown = ui.addChild(label());
    const holder = new PIXI.Container({ children: [label()] });
    const results = [
      textureWidthOf(label()),
      textureWidthOf(new V.Stack({ clip: true, children: [label()] })),
      shown.getBounds().width,
      holder.width,
    ];
    holder.children[0].text = shown.text = 'Low';
    const shorter = [holder.width, shown.getLocalBounds().width];
    step();
    return [results, label().getBounds().width, shorter, shown.width];
  });
  const [results, whole, shorter, short] = widths;
  expect([results, shorter]).toEqual([Array(4).fill(whole), [short, short]]);
  expect([whole > 60, short < 40]).toEqual([true, true]);
});

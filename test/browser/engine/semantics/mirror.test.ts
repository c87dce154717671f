import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('controls have their roles, names, values and states, and follow changes', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.toggle = new V.Switch({ value: true });
    const children = [
      new V.Label({ text: 'Options', accessibility: { role: 'heading' } }),
      new V.Label({ text: 'Sound' }),
      toggle,
      new V.Slider({ min: 0, max: 10, value: 4, accessibility: { label: 'Volume', hint: 'Of the music' } }),
      new V.SegmentedControl({ segments: ['Easy', 'Hard'], accessibility: { label: 'Level' } }),
      new V.ProgressView({ progress: 0.25 }),
      new V.Button({ title: '<b>Buy</b>', enabled: false }),
      new V.TextField({ placeholder: 'Name', value: 'Kim' }),
      new V.ImageView({ image: PIXI.Texture.WHITE, height: 20 }),
      new V.Label({ text: 'Secret', accessibility: { hidden: true } }),
      new PIXI.Text({ text: '<img src=x>' }),
    ];
    const tabs = [
      new V.NavigationController({
        title: 'Game',
        badge: 3,
        root: new V.Controller({ title: 'Setup', content: new V.Stack({ children }) }),
      }),
      new V.Controller({ title: 'Help' }),
    ];
    ui.root = new V.TabController({ tabs });
  });
  expect(await stage.spoken()).toEqual([
    'heading "Setup"',
    'heading "Options"',
    'text "Sound"',
    'switch "Sound" checked',
    'slider "Volume" = 4 (Of the music)',
    'radiogroup "Level"',
    'radio "Easy" checked',
    'radio "Hard"',
    'progressbar "Progress" = 25',
    'button "<b>Buy</b>" disabled',
    'textbox "Name" = Kim',
    'text "<img src=x>"',
    'tablist',
    'tab "Game, 3" selected',
    'tab "Help"',
  ]);
  expect(await stage.run(() => document.querySelectorAll('b, img').length)).toBe(0);
  await stage.set(() => document.querySelector('[role=switch]').click());
  expect([await stage.run(() => toggle.value), (await stage.spoken())[3]]).toEqual([false, 'switch "Sound" focused']);
});

test('a list tells its true count, and has elements only for the rows in view', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const bindRow = (row, index) => (row.text = `Item ${index}`);
    window.list = ui.root = new V.ListView({
      count: 100_000,
      createRow: () => new V.Label(),
      bindRow,
      selection: 'single',
      selected: [5001],
    });
  });
  await stage.set(() => list.scrollToRow(5000, { animated: false, align: 'start' }));
  const items = await stage.run(() =>
    [...document.querySelectorAll('[role=listitem]')].map((item) => [item.ariaPosInSet, item.ariaSetSize].map(Number)),
  );
  expect(items).toEqual(Array.from({ length: 21 }, (_, index) => [4999 + index, 100_000]));
  expect((await stage.spoken()).filter((line) => line.includes('pressed'))).toEqual(['button "Item 5001" pressed']);
});

test('what lies behind a modal is gone from the tree, and built-in strings can be translated', async () => {
  const stage = await open({ ...PHONE, ui: { strings: { close: 'Schließen', grabber: 'Größe' } } });
  await stage.set(() => {
    ui.root = new V.Controller({ content: new V.Button({ title: 'Behind' }) });
    showSheet({ detents: ['medium', 'large'], title: 'Filter', closeButton: true }, new V.Label({ text: 'Inside' }));
  });
  expect(await stage.spoken()).toEqual([
    'dialog "Filter" modal focused',
    'slider "Größe" = 1',
    'heading "Filter"',
    'button "Schließen"',
    'text "Inside"',
    'button "Schließen"',
  ]);
  await stage.set(() => (shown.undimmedThrough = 'medium'));
  expect((await stage.spoken()).slice(0, 2)).toEqual(['button "Behind"', 'dialog "Filter" focused']);
  await stage.set(() =>
    V.presentAlert(ui, { title: 'Sure?', message: 'It is final.', actions: [{ title: 'Yes' }], animated: false }),
  );
  expect(await stage.spoken()).toEqual([
    'alertdialog "Sure?" modal focused (It is final.)',
    'text "Sure?"',
    'text "It is final."',
    'button "Yes"',
  ]);
});

test('the popup bar is named by its titles, and each of its parts can be described', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (popupApp({ docked: false }), (library.content = null), (player.popupItem.progress = 0.5)));
  expect(await stage.spoken()).toEqual([
    'button "Low Tide, Harbour Lights"',
    'button "II"',
    'progressbar "Progress" = 50',
  ]);
  await stage.set(() => {
    Object.assign(player.popupItem, {
      image: PIXI.Texture.WHITE,
      accessibility: { label: 'Player', value: 'paused', hint: 'Opens it' },
      imageAccessibility: { label: 'A sunset' },
      progressAccessibility: { label: 'Played' },
    });
    find('Pause').accessibility = { label: 'Pause' };
    popup.closeButton.accessibility = { label: 'Put away' };
  });
  expect(await stage.spoken()).toEqual([
    'button "Player, paused" (Opens it)',
    'image "A sunset"',
    'button "Pause"',
    'progressbar "Played" = 50',
  ]);
  await stage.set(() => ((player.title = 'Now'), popup.open({ animated: false })));
  expect(await stage.spoken()).toEqual(['dialog "Now" modal focused', 'button "Put away"']);
});

test('a sprite or a view in the host’s own scene can be described and pressed', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.chest = app.stage.addChild(
      new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: 30, y: 40, width: 50, height: 60 }),
    );
    V.setAccessibility(chest, { label: 'Chest', onActivate: () => log.push('opened') });
    app.stage.addChild(new PIXI.Container({ y: 200 })).addChild(new V.Button({ title: 'Talk' }));
  });
  await stage.step(0);
  expect(await stage.spoken()).toEqual(['button "Talk"', 'button "Chest"']);
  await stage.keys('Tab', 'Tab', 'Enter');
  expect(await stage.log()).toEqual(['opened']);
  await stage.set(() => chest.destroy());
  expect(await stage.spoken()).toEqual(['button "Talk" focused']);
});

test('it lines up at resolution 2 under any CSS, in a page that scrolls', async () => {
  const stage = await open({ width: 600, height: 600, resolution: 2, app: { width: 300, height: 200 } });
  await stage.set(() =>
    ui.addChild(new V.Button({ title: '.', background: '#ff00ff', frame: { x: 40, y: 30, width: 100, height: 50 } })),
  );
  for (const css of [
    '',
    'width: 450px; height: 300px; margin: 33px; border: 5px solid; padding: 7px',
    'width: 600px; height: 200px; object-fit: contain; margin: 900px 0',
    'transform: translate(100px, 150px) rotate(90deg) scale(1.5)',
  ]) {
    const box = await stage.run(async (style) => {
      app.canvas.style.cssText = `width: 300px; height: 200px; ${style}`;
      app.canvas.scrollIntoView({ block: 'center' });
      await new Promise(requestAnimationFrame);
      return document.querySelector('[role=button]').getBoundingClientRect().toJSON();
    }, css);
    const drawn = (await stage.picture()).boundsOf([255, 0, 255]);
    for (const key of ['x', 'y', 'width', 'height'])
      expect(Math.abs(box[key] - drawn[key] / 2), `${key} with ${css}`).toBeLessThan(1.1);
  }
});

test('it does no DOM work on a frame in which nothing that it shows has changed', async () => {
  const stage = await open(PHONE);
  const counts = await stage.run(() => {
    popupApp();
    const observer = new MutationObserver(() => {});
    observer.observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
    const reads = countCalls(Element.prototype, ['getBoundingClientRect']);
    const after = (change) => {
      for (let frame = 0; frame < 20; frame++) step((change(frame), 16));
      return observer.takeRecords().length + reads.getBoundingClientRect;
    };
    return [
      after(() => {}),
      after((frame) => (library.background = frame % 2 ? '#fff' : '#eee')),
      after(() => (find('Row 3').title = 'Renamed')),
    ];
  });
  expect(counts).toEqual([0, 0, 1]);
});

test('a wrong description is refused, and destroying leaves no element', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    popupApp();
    const errors = [() => new V.View({ accessibility: { lable: 'x' } }), () => (ui.strings = { back: 3 })].map(
      thrownBy,
    );
    ui.destroy();
    return [...errors, document.querySelectorAll('[data-vitrine-mirror]').length];
  });
  expect(seen).toEqual([expect.stringContaining('"lable"'), expect.stringContaining('strings.back is 3'), 0]);
});

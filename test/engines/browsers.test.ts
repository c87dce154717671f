import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chosenEngines } from '../../scripts/engines.js';
import { BROWSERS } from './browsers.js';
import { Desktop } from './desktop.js';
import { serveRemotePage } from './remote-page.js';

const SIZE = { width: 390, height: 760, resolution: 1 };
const ALL_SCENES = readdirSync('playground/scenes')
  .map((file) => file.replace('.ts', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase()))
  .filter((name) => !['index', 'scene', 'parts'].includes(name));
const SCENES = process.env.VITRINE_SHORT ? ['music', 'game', 'kiosk', 'maps', 'photos', 'languages'] : ALL_SCENES;
const ENGINES = chosenEngines().filter((name) => name in BROWSERS);

describe.skipIf(ENGINES.length === 0).each(ENGINES.length > 0 ? ENGINES : ['no browser'])('%s', (engine) => {
  let [desktop, page, input] = [];
  const run = (...args) => page.run(...args);

  /** Does `act`, and waits until the page has had an event of that type. With `repeats`, it does `act` again meanwhile. */
  async function heard(type, act, { repeats = false } = {}) {
    await run((name) => {
      window.arrived = false;
      addEventListener(name, () => (window.arrived = true), { capture: true, once: true });
    }, type);
    await act();
    let polls = 0;
    const hasArrived = async () => (repeats && ++polls % 50 === 0 && (await act()), run(() => arrived));
    await expect.poll(hasArrived, { timeout: 10_000, interval: 5, message: type }).toBe(true);
    await run(() => step(16));
  }

  let nudge = 0;
  /** A mouse that is there already would send no event, and its first move into a window may count only as entering. */
  const moveTo = ({ x, y }) =>
    heard('pointermove', () => input.move({ x: x + (nudge = 1 - nudge), y }), { repeats: true });
  const centreOf = (label) =>
    run(
      (name) =>
        (({ x, y, width, height }) => ({ x: Math.round(x + width / 2), y: Math.round(y + height / 2) }))(rectOf(name)),
      label,
    );

  async function drag(from, distance) {
    await moveTo(from);
    await heard('pointerdown', () => input.button(true));
    for (let part = 1; distance !== 0 && part <= 4; part++)
      await moveTo({ x: from.x, y: from.y + (distance * part) / 4 });
    await heard('pointerup', () => input.button(false));
    await run(() => settle());
  }

  const show = (script) => run(`async () => { await remount(null); await (${script})(); settle(); }`);

  beforeAll(async () => {
    [desktop, page] = [new Desktop(), await serveRemotePage()];
    input = await Promise.race([BROWSERS[engine].start(desktop, page), desktop.crashed]);
    await run((size) => mount(size), SIZE);
  });

  afterEach(async () => {
    const problems = await run(() => [...problems.splice(0), app.renderer.gl.getError()].filter(Boolean));
    if (problems.length > 0) throw new Error(`The page reported errors or warnings:\n${problems.join('\n')}`);
  });

  afterAll(async () => {
    await desktop?.close();
    await page?.close();
  });

  test('it is that engine, on WebGL', async () => {
    expect(await run(() => [navigator.userAgent, app.renderer.name])).toEqual([
      expect.stringMatching(BROWSERS[engine].agent),
      'webgl',
    ]);
  });

  test('the list of scenes is the playground’s', async () => {
    expect((await run(() => Object.keys(scenes))).toSorted()).toEqual(ALL_SCENES.toSorted());
  });

  test.each(SCENES)('the scene %s builds and draws, and so does what its first button opens', async (name) => {
    const frames = await run(async (id) => {
      await remount(id);
      const frame = () => (
        step(),
        { colors: new Set(new Uint32Array(readFrame().data.buffer)).size, picture: app.canvas.toDataURL() }
      );
      const first = frame();
      const button = document.querySelector('[role=button]');
      if (button) button.click();
      else scene.open?.(0);
      for (const ms of [0, 120]) step(ms);
      settle();
      return { first, opened: frame() };
    }, name);
    mkdirSync(`test/output/engines/${engine}`, { recursive: true });
    for (const [state, { picture }] of Object.entries(frames))
      writeFileSync(`test/output/engines/${engine}/${name}-${state}.png`, picture.split(',')[1], 'base64');
    // This game starts with flat shapes alone, and smooth edges and text are what bring colours.
    const checked = name === 'inventory' ? [frames.opened] : Object.values(frames);
    expect(Math.min(...checked.map(({ colors }) => colors))).toBeGreaterThan(100);
  });

  test.each([{}, { antialias: true }, { background: '#000000', backgroundAlpha: 0 }])(
    'blur and glass reach 45 dB against a Gaussian, with %j',
    async (options) => {
      const scores = await run(async (given) => {
        const before = { app, ui };
        await mount({ width: 300, height: 400, resolution: 1, app: given });
        app.stage.addChildAt(busyPicture(), 0);
        const reference = trueGaussian(readFrame(), 10);
        const frame = { x: 40, y: 40, width: 220, height: 300 };
        const found = [V.blur({ sigma: 10 }), V.glass({ sigma: 10, veil: 0, saturation: 1 })].map((material) => {
          ui.root = new V.View({ clip: true, cornerRadius: 30 });
          ui.root.addChild(new V.View({ frame, cornerRadius: 20, material }));
          step();
          return psnr(readFrame(), reference, [{ x: 70, y: 70, width: 160, height: 240 }]);
        });
        if (app.renderer.gl.getError()) problems.push('WebGL reported an error.');
        app.destroy({ removeView: true });
        Object.assign(window, before);
        return found;
      }, options);
      console.log(`${engine} ${JSON.stringify(options)}: ${scores.map((score) => score.toFixed(1)).join(', ')} dB`);
      expect(Math.min(...scores)).toBeGreaterThanOrEqual(45);
    },
  );

  test('a sheet is dragged between its detents', async () => {
    await show(() => showSheet({ detents: ['medium', 'large'] }));
    await drag(await centreOf('Row 1'), -300);
    expect(await run(() => shown.detent)).toBe('large');
    await drag(await centreOf('Row 1'), 320);
    expect(await run(() => [shown.detent, shown.state, log])).toEqual(['medium', 'open', []]);
  });

  test('a click opens the popup, and a drag closes it', async () => {
    await show(() => popupApp());
    await drag(await centreOf('PopupBar'), 0);
    expect(await run(() => [popup.state, popup.progress])).toEqual(['open', 1]);
    await drag({ x: 200, y: 120 }, 520);
    expect(await run(() => popup.state)).toBe('bar');
  });

  test('a list scrolls by a drag and by the wheel', async () => {
    await show(
      () =>
        (ui.root = new V.ListView({
          count: 1000,
          createRow: () => new V.Label(),
          bindRow: (row, index) => (row.text = `Row ${index}`),
        })),
    );
    await drag({ x: 100, y: 600 }, -400);
    const dragged = await run(() => ui.root.offset);
    expect(dragged).toBeGreaterThan(380);
    await heard('wheel', input.wheel);
    expect(await run(() => (settle(), ui.root.offset))).toBeGreaterThan(dragged + 10);
  });

  test('text is typed into a field that rewrites it, and is drawn', async () => {
    await show(() => {
      window.field = new V.TextField({ label: 'Field', onChange: (value) => (field.value = value.toUpperCase()) });
      ui.root = new V.Stack({ padding: 20, children: [field] });
    });
    await drag(await centreOf('Field'), 0);
    for (const key of 'low tide') await heard('input', () => input.type(key));
    expect(await run(() => [field.value, find('FieldValue').text])).toEqual(['LOW TIDE', 'LOW TIDE']);
  });

  test('the on-screen keys type into a field of several lines, which wraps and places its caret as the browser does', async () => {
    await show(() => {
      window.field = new V.TextField({
        label: 'Field',
        maxLines: 9,
        value: `${'low tide at noon, '.repeat(7)}\nab אבג cd`,
      });
      ui.root = new V.Stack({ padding: 20, children: [field] });
      V.connectKeyboard(ui);
    });
    await drag(await centreOf('Field'), 0);
    await run(() => (field.selection = { start: 0, end: 0 }));
    for (const key of ['o', 'k', 'Return'])
      await drag(
        await run((name) => (({ x, y }) => ({ x: Math.round(x + 9), y: Math.round(y + 9) }))(driver.rectOf(name)), key),
        0,
      );
    const seen = await run(() => {
      const start = field.value.indexOf('ב');
      field.selection = { start, end: start };
      step(16);
      const lines = driver.findAll('FieldValue');
      const caret = rectOf('Caret').x - rectOf(lines[lines.length - 1]).x - lines[0]._font.widthOf('ab בג');
      const { scrollHeight, clientHeight } = document.activeElement;
      const last = document.activeElement.cloneNode();
      last.style.cssText += ';min-height:0!important;max-height:0!important';
      document.body.append(Object.assign(last, { value: field.value }));
      // Firefox 115 gives 0 the first time that a new text area is asked.
      void last.scrollHeight;
      const native = Math.round(last.scrollHeight / 21);
      last.remove();
      return [lines[0].text, lines.length - native, scrollHeight - clientHeight < 2, Math.abs(caret) < 2];
    });
    expect(seen).toEqual(['ok', 0, true, true]);
  });

  test('text wraps between words and graphemes, with or without a segmenter', async () => {
    const lines = await run(() => {
      const linesOf = (text, width) => {
        const label = ui.addChild(new V.Label({ text, width, maxLines: 9 }));
        step();
        return label.children.map((line) => line.text);
      };
      return [linesOf('Datenschutz\u00aderklärung', 140), linesOf('e\u0301👩‍🚀🇫🇷x', 1).slice(0, 3)];
    });
    expect(lines).toEqual([
      ['Datenschutz-', 'erklärung'],
      ['e\u0301', '👩‍🚀', '🇫🇷'],
    ]);
  });

  test('an SVG and a photo load, from URLs with no extension and from markup, and are sharp', async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><path d="M0 0h4v4H0z" fill="blue"/><path d="M0 0h2v4H0z" fill="red"/></svg>';
    const photo = await run(() =>
      canvasTexture(3000, 3000, (context) => {
        Object.assign(context, { fillStyle: 'blue' }).fillRect(0, 0, 3000, 3000);
        Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 1500, 3000);
      }).source.resource.toDataURL('image/jpeg'),
    );
    const sources = [
      page.serveFile('image/svg+xml', svg),
      svg,
      page.serveFile('image/jpeg', Buffer.from(photo.split(',')[1], 'base64')),
    ];
    for (const source of sources) {
      const colors = await run(async (image) => {
        await remount(null);
        const view = ui.addChild(new V.ImageView({ image, frame: { width: 360, height: 360 } }));
        await new Promise((resolve, reject) => view.once('load', resolve).once('error', reject));
        step();
        const { data, width } = readFrame();
        return [178, 181].map((x) =>
          Array.from(data.slice((180 * width + x) * 4, (180 * width + x) * 4 + 3), (value) => Math.round(value / 16)),
        );
      }, source);
      expect([source, ...colors]).toEqual([source, [16, 0, 0], [0, 0, 16]]);
    }
  });

  test('a photo is turned as its metadata says, and its thumbnail is even and keeps its transparency', async () => {
    const seen = await run(async () => {
      await remount(null);
      const fileOf = (type, draw) =>
        new Promise((resolve) => canvasTexture(2000, 1000, draw).source.resource.toBlob(resolve, type, 1));
      const stripes = await fileOf('image/jpeg', (context) => {
        Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 2000, 1000);
        for (let x = 0; x < 2000; x += 6) Object.assign(context, { fillStyle: 'black' }).fillRect(x, 0, 3, 1000);
      });
      const veil = await fileOf('image/png', (context) =>
        Object.assign(context, { fillStyle: 'rgba(255, 0, 0, 0.5)' }).fillRect(0, 0, 2000, 1000),
      );
      // An Exif segment with one tag: orientation 6, a quarter turn clockwise.
      const exif = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';
      const segment = Uint8Array.from(exif.match(/../g), (pair) => parseInt(pair, 16));
      const turned = new Blob([stripes.slice(0, 2), segment, stripes.slice(2)], { type: 'image/jpeg' });
      const small = await photoFile(20, 10, 'rgba(255, 0, 0, 0.5)', 'image/png');
      const images = [...[turned, veil, small].map(URL.createObjectURL), await createImageBitmap(stripes)];
      const views = images.map((image, index) =>
        ui.addChild(new V.ImageView({ image, frame: { x: 100 * index, width: 60 } })),
      );
      await Promise.all(views.map(loadOf));
      step();
      const spreadOf = (pointAt) => {
        const greys = Array.from({ length: 30 }, (_, index) => shownAt(...pointAt(index))[0]);
        return Math.max(...greys) - Math.min(...greys);
      };
      const spreads = [spreadOf((y) => [30, 40 + y]), spreadOf((x) => [315 + x, 15])];
      return [views[0].height, spreads, [shownAt(130, 15), shownAt(230, 15)]];
    });
    const pink = [255, expect.closeTo(127, -1), expect.closeTo(127, -1)];
    const [height, spreads, veils] = seen;
    expect([height, veils]).toEqual([120, [pink, pink]]);
    // An exact average of 16 pixels leaves these stripes 32 levels apart, and skipping pixels leaves them over 200.
    expect(Math.max(...spreads)).toBeLessThan(64);
  });

  test('a destroyed Vitrine leaves no listener behind', async () => {
    const left = await run(async () => {
      const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
      const held = [];
      const outlives = (target) => [window, document, app.canvas].includes(target ?? window);
      await remount(null);
      EventTarget.prototype.addEventListener = function (type, listener, options) {
        if (outlives(this)) held.push({ type, listener });
        add.call(this, type, listener, options);
      };
      EventTarget.prototype.removeEventListener = function (type, listener, options) {
        const index = held.findIndex((each) => each.type === type && each.listener === listener);
        if (index >= 0) held.splice(index, 1);
        remove.call(this, type, listener, options);
      };
      const guest = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, root: rowList(3) }));
      new Driver(guest).drag('Row 1', { y: 50 });
      const added = held.length;
      guest.destroy({ children: true });
      Object.assign(EventTarget.prototype, { addEventListener: add, removeEventListener: remove });
      return { added: added > 0, held: held.map(({ type }) => type) };
    });
    expect(left).toEqual({ added: true, held: [] });
  });
});

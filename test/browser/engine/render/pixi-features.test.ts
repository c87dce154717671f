import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const COLORS = { red: [255, 0, 0], blue: [0, 0, 255], white: [255, 255, 255], green: [0, 255, 0] };

/** The name of the colour at each point. */
async function colorsAt(stage, points) {
  const picture = await stage.picture();
  return points.map(
    (point) =>
      Object.keys(COLORS).find((name) => distance(picture.at(...point), COLORS[name]) < 8) ?? picture.at(...point),
  );
}

/** In the page: a rounded clip from 20 to 180, whose red content reaches beyond it and holds a blue clip of its own. */
function addClips() {
  const filled = (background, options) => {
    const view = new V.View({ clip: true, ...options });
    view.addChild(new V.View({ background, frame: { x: -50, y: -50, width: 400, height: 400 } }));
    return view;
  };
  window.outer = ui.addChild(filled('red', { frame: { x: 20, y: 20, width: 160, height: 160 }, cornerRadius: 30 }));
  window.inner = outer.addChild(filled('blue', { frame: { x: 60, y: 110, width: 40, height: 200 } }));
}

test.each(['webgl', 'webgpu'])(
  'on %s, a clipping view under an inverse mask shows only outside the hole',
  async (renderer) => {
    const stage = await open({ width: 200, height: 200, renderer });
    await stage.set(addClips);
    await stage.set(() => {
      ui.setMask({ mask: app.stage.addChild(new PIXI.Graphics().rect(70, 70, 60, 80).fill('black')), inverse: true });
      ui.addChild(new V.View({ background: '#00ff00', frame: { x: 0, y: 80, width: 200, height: 10 } }));
    });
    const points = [
      [50, 50],
      [100, 110],
      [10, 50],
      [22, 22],
      [100, 140],
      [100, 165],
      [100, 190],
      [50, 85],
      [100, 85],
    ];
    expect(await colorsAt(stage, points)).toEqual([
      'red',
      'white',
      'white',
      'white',
      'white',
      'blue',
      'white',
      'green',
      'white',
    ]);
  },
);

const TRANSIENT = { width: 200, height: 200, renderer: 'webgpu', app: { antialias: true, transient: true } };
const addBlur = () =>
  outer.addChildAt(new V.View({ material: V.blur({ sigma: 4 }), frame: { x: 40, y: 20, width: 80, height: 40 } }), 1);

test('on a transient WebGPU target, clipped content after a blur or a filter is drawn', async () => {
  const stage = await open(TRANSIENT);
  await stage.set(addClips);
  await stage.set(addBlur);
  await stage.set(() => {
    const sprite = new PIXI.Sprite({
      texture: PIXI.Texture.WHITE,
      tint: '#00ff00',
      x: 10,
      y: 80,
      width: 20,
      height: 20,
    });
    outer.addChildAt(Object.assign(sprite, { filters: [new PIXI.AlphaFilter()] }), 1);
  });
  const points = [
    [100, 60],
    [100, 165],
    [100, 190],
    [22, 22],
    [40, 110],
  ];
  expect(await colorsAt(stage, points)).toEqual(['red', 'blue', 'white', 'white', 'green']);
});

test('under the host’s mask on a transient target, everything is drawn, with one warning', async () => {
  const stage = await open(TRANSIENT);
  await stage.set(addClips);
  await stage.set(() => (ui.mask = app.stage.addChild(new PIXI.Graphics().rect(0, 0, 200, 170).fill('black'))));
  await stage.set(addBlur);
  expect(
    await colorsAt(stage, [
      [50, 100],
      [100, 160],
      [100, 175],
      [10, 100],
    ]),
  ).toEqual(['red', 'blue', 'white', 'white']);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('transient')]);
});

test.each([
  [`{ background: 'red' }`, 'red'],
  [`{ background: 'transparent' }`, 'green'],
  [`{ backgroundView: new V.View({ background: 'blue' }) }`, 'blue'],
  [
    `{ backgroundView: new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: 'blue', width: 100, height: 100 }) }`,
    'blue',
  ],
  [`{ background: 'red', showsArrow: false }`, 'green'],
])('the arrow of popover(%s) is %s, on every edge and in both directions', async (options, color) => {
  const stage = await open({ width: 400, height: 400 });
  const tips = { top: [200, 207], bottom: [200, 192], leading: [207, 200], trailing: [192, 200] };
  for (const direction of ['ltr', 'rtl']) {
    for (const [edge, [x, y]] of Object.entries(tips)) {
      await stage.run(`{
        ui.reset();
        Object.assign(ui, { direction: '${direction}', root: new V.View({ background: '#00ff00' }) });
        const style = { anchor: { x: 200, y: 200 }, adapts: false, arrowEdges: ['${edge}'], scrimColor: 'transparent', shadow: null };
        ui.present(new V.Controller({ preferredSize: { width: 100, height: 100 } }), V.popover({ ...style, ...${options} }));
        settle();
      }`);
      const across = direction === 'rtl' && y === 200 ? 399 - x : x;
      const beside = y === 200 ? [across, 230] : [230, y];
      expect([direction, edge, ...(await colorsAt(stage, [[across, y], beside]))]).toEqual([
        direction,
        edge,
        color,
        'green',
      ]);
    }
  }
});

import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open } from '../support/pages.ts';

/** In the page: a column for each dock and a row for each style, each cell the bottom of a screen of its own. */
function showEveryBar({ width, columns, scheme }) {
  const [height, shown] = [844, 176];
  const cover = canvasTexture(64, 64, (context) => {
    context.fillStyle = '#f2803a';
    context.fillRect(0, 0, 64, 64);
    context.fillStyle = '#ffe2a8';
    context.arc(32, 36, 16, 0, 7);
    context.fill();
  });
  const screen = (item) => {
    const stripes = [0, 1, 2, 3, 4].map(
      (index) => new V.View({ flex: 1, cornerRadius: 14, background: `hsla(${190 + index * 38}, 75%, 58%, 0.55)` }),
    );
    const content = new V.Stack({ axis: 'horizontal', gap: 26, children: stripes });
    const controller = new V.Controller({ title: 'Library', icon: ICONS.library });
    controller.addChild(Object.assign(content, { frame: { x: 16, y: 0, width: width - 32, height: height - 30 } }));
    return Object.assign(controller, { navigationItem: new V.NavigationItem(item) });
  };
  const tabs = (barStyle) =>
    new V.TabController({ barStyle, tabs: [screen(), new V.Controller({ title: 'Home', icon: ICONS.home })] });
  const toolbarItems = () => [ICONS.shuffle, ICONS.heartOutline].map((icon) => new V.Button({ icon }));
  const docks = [
    () => tabs('floating'),
    () => tabs('classic'),
    () => new V.NavigationController({ root: screen({ toolbarItems: toolbarItems() }) }),
    () => screen(),
  ];
  ui.theme = scheme;
  ['floating', 'floatingCompact', 'prominent', 'compact'].forEach((barStyle, row) =>
    docks.forEach((dock, column) => {
      const index = row * docks.length + column;
      const [x, y] = [(index % columns) * (width + 6), Math.floor(index / columns) * (shown + 6)];
      const cell = ui.addChild(new V.View({ frame: { x, y, width, height: shown }, clip: true }));
      const popup = new V.PopupContainer({ barStyle, content: dock(), frame: { y: shown - height, width, height } });
      const buttons = [ICONS.play, ICONS.next].map(
        (icon) => new V.Button({ icon, iconSize: 22, color: (theme) => theme.label }),
      );
      const popupItem = new V.PopupItem({
        title: 'Low Tide',
        subtitle: 'Harbour Lights',
        image: cover,
        progress: 0.4,
        buttons,
      });
      cell.addChild(popup).presentBar(Object.assign(new V.Controller(), { popupItem }), { animated: false });
    }),
  );
}

test.each([
  ['phone', { width: 390, columns: 4 }],
  ['tablet', { width: 820, columns: 2 }],
])('each bar style on each dock, on a %s', async (device, { width, columns }) => {
  for (const scheme of ['light', 'dark']) {
    const size = { width: columns * (width + 6) - 6, height: (16 / columns) * 182 - 6 };
    const stage = await open({ ...size, app: { background: '#888888' } });
    await stage.run(() => loadIcons());
    await stage.set(showEveryBar, { width, columns, scheme });
    await stage.settle();
    await expectBaseline(stage, `popup-bars/${device}-${scheme}`);
  }
});

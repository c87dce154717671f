// In the page: a kiosk's day, as fast as it will go.
import { Finger, frame, pace } from '../model/fingers.ts';
import { addGestures } from '../model/lent.ts';
import { countBytes, loadOf, photoFile } from '../support/page/bytes.ts';
import { stylesFor } from '../model/world.ts';

/** Counts what is made and not yet deleted, from now on. */
function countLive(gl, kind) {
  // Counting calls would not do: Pixi also deletes `null`, and that would hide a leak.
  const [live, create, remove] = [new Set(), gl[`create${kind}`], gl[`delete${kind}`]];
  gl[`create${kind}`] = () => {
    const made = create.call(gl);
    live.add(made);
    return made;
  };
  gl[`delete${kind}`] = (object) => (live.delete(object), remove.call(gl, object));
  return () => live.size;
}

/** Small, so that the short soak too has more photos than fit. */
const IMAGE_BUDGET = 1e6;

/** Returns `run(count)`, which does that many more cycles, `counts()` and `bytes()`. */
export function prepareSoak() {
  const { gl } = app.renderer;
  const live = {
    textures: countLive(gl, 'Texture'),
    buffers: countLive(gl, 'Buffer'),
    framebuffers: countLive(gl, 'Framebuffer'),
  };
  const bytes = countBytes();
  const photo = photoFile(640, 360, '#4080c0');
  V.setImageBudget(IMAGE_BUDGET);
  const anchor = V.shift(new V.View({ height: 30, background: '#e04040' }), { id: 'box' });
  const navigation = new V.NavigationController({
    root: new V.Controller({ title: 'Home', content: new V.Stack({ children: [anchor] }) }),
  });
  const popup = (ui.root = new V.PopupContainer({ content: new V.TabController({ tabs: [navigation] }) }));
  const styles = stylesFor(anchor);
  let cycle = 0;
  let wanted = 0;
  const title = () => `No. ${String(cycle).padStart(6, '0')}`;
  const screen = () => {
    const list = new V.ListView({
      flex: 1,
      count: 500,
      createRow: () => new V.Label(),
      bindRow: (row) => (row.text = title()),
      onPress() {},
    });
    const children = [
      V.shift(new V.View({ height: 50, background: '#e04040' }), { id: 'box' }),
      new V.TextField({ label: 'Field', placeholder: title() }),
      list,
    ];
    return new V.Controller({ title: title(), content: new V.Stack({ children }), preferredSize: { height: 180 } });
  };
  const ways = [
    ...Object.values(styles).map((style) => () => {
      const shown = ui.present(screen, style());
      return () => shown.dismiss();
    }),
    ...[V.presentAlert, V.presentActionSheet].map(
      (ask) => () => (ask(ui, { title: title(), actions: [{ title: 'OK' }] }), () => ui.back()),
    ),
    () => (navigation.push(screen), () => navigation.pop()),
    () => {
      const content = Object.assign(screen(), {
        popupItem: new V.PopupItem({ title: title(), image: PIXI.Texture.WHITE }),
      });
      popup.presentBar(content, { open: true });
      return () => popup.dismissBar().then(() => content.destroy({ children: true }));
    },
    () => {
      const customBar = new V.Controller({ content: new V.Label({ text: title() }) });
      popup.customBar = customBar;
      popup.presentBar(new V.Controller());
      return () => popup.dismissBar().then(() => (popup.customBar = null));
    },
    () => {
      const toast = V.showToast(ui, { text: title(), action: { title: 'Undo' } });
      V.presentMenu(ui, { anchor, items: [{ title: title() }] });
      return () => (toast.dismiss(), ui.back());
    },
    () => {
      const removeKeyboard = V.connectKeyboard(ui);
      const note = anchor.parent.addChild(new V.TextField({ maxLines: 3, errorText: title() }));
      note.focus();
      note.insertText(`${title()} שלום ${title()}`);
      return () => (note.destroy(), removeKeyboard());
    },
    () => {
      const row = addGestures(
        new V.Label({ text: title(), background: '#40e040' }),
        Math.floor(cycle / ways.length),
        () => {},
      );
      const timeline = gsap.timeline({ paused: true }).to(row, { alpha: 0.5 });
      V.animateLayout(ui, () => anchor.parent.addChild(row));
      V.animate(ui, row, { color: '#ff0000' });
      V.playTimeline(ui, timeline);
      advance(2000, false);
      // By its mix of gestures, a long press opens a menu or shows a tooltip, and a move then drags it.
      const { x, y } = row.toGlobal({ x: 20, y: 5 });
      const finger = new Finger(x, y);
      advance(600, false);
      finger.move(30, 0, () => advance(16, false));
      finger.lift();
      return () => (timeline.kill(), V.animateLayout(ui, () => row.destroy()));
    },
    async () => {
      const [file, urls, loads] = [await photo, [], []];
      const feed = new V.ListView({
        count: 500,
        rowHeight: 90,
        createRow: () => new V.ImageView(),
        bindRow(row) {
          urls.push((row.image = URL.createObjectURL(file)));
          loads.push(loadOf(row));
        },
      });
      const shown = ui.present(() => new V.Controller({ content: feed }), V.cover(), { animated: false });
      advance(0, false);
      // These are given up on their way.
      loads.length = 0;
      feed.offset = 900;
      advance(0, false);
      await Promise.all(loads);
      return () => (shown.dismiss(), urls.forEach(URL.revokeObjectURL));
    },
    () => {
      const art = canvasTexture(12, 12, (context) => context.fillRect(0, 0, 12, 12));
      const image = art.source.resource;
      const skin = {
        sheet: { background: V.nineSlice({ image, insets: 4 }), padding: 4 },
        row: { background: V.gradient({ colors: ['#ffffff', `hsl(${(cycle % 60) * 6} 50% 80%)`] }) },
        field: { background: V.pattern({ image: art }) },
      };
      const { fontFamily } = ui.theme;
      ui.theme = { fontFamily, skin };
      const shown = ui.present(screen, V.sheet());
      return () => shown.dismiss().then(() => ((ui.theme = { fontFamily }), art.destroy(true)));
    },
    () => {
      const choices = [title(), 'Other'];
      const controls = [
        new V.Picker({ choices }),
        new V.Checkbox({ title: title() }),
        new V.Stepper(),
        new V.Slider({ step: 0.1 }),
        new V.RadioGroup({ choices }),
        new V.Switch(),
        new V.TextField({ formatter: V.maskFormatter('##/##') }),
      ];
      const content = new V.ScrollView({ content: new V.Stack({ children: [...controls, new V.Spinner()] }) });
      ui.present(() => new V.Controller({ content }), V.cover(), { animated: false });
      advance(0, false);
      for (const control of controls.toReversed()) {
        control.focus();
        ui.navigate(control instanceof V.Stepper || control instanceof V.Slider ? 'right' : 'confirm');
      }
      controls.at(-1).insertText('1/2');
      return () => ui.reset();
    },
    () => {
      const content = screen();
      const list = content.getChildByLabel('ListView', true);
      V.attachSwipeActions(list, { trailing: () => [{ title: title(), onPress() {} }] });
      V.attachReordering(list, { onMove() {} });
      const shown = ui.present(() => content, V.cover(), { animated: false });
      advance(0, false);
      for (const [hold, dx, dy] of [
        [0, -60, 0],
        [600, 0, 50],
      ]) {
        const finger = new Finger(ui.width / 2, 130);
        advance(hold, false);
        finger.move(dx, dy, () => advance(16, false));
        finger.lift();
        advance(2000, false);
        // A press elsewhere only closes a row that is open.
        new Finger(ui.width / 2, 200).lift();
        advance(2000, false);
      }
      list.removeRows(0, 1, { animated: true });
      return () => shown.dismiss();
    },
  ];
  const advance = (ms, draws) => ((pace.draws = draws), frame(ms));

  const run = async (count) => {
    wanted += count;
    // In whole rounds, so that every reading follows the same kind of cycle.
    for (; cycle < wanted || cycle % ways.length > 0; cycle++) {
      const close = await ways[cycle % ways.length]();
      advance(80, false);
      advance(2000, false);
      if (cycle % 3 === 0) ui.getChildByLabel('Field', true)?.focus();
      const finger = new Finger(ui.width / 2, ui.height * 0.7);
      finger.move(0, 45, () => advance(16, false));
      advance(0, true);
      finger.lift(cycle % 7 ? 'up' : 'cancel');
      close();
      advance(2000, false);
      advance(2000, false);
      for (let turn = 0; turn < 8; turn++) await Promise.resolve();
    }
    // Long enough for what is swept only now and then.
    for (let frames = 0; frames < 70; frames++) advance(16, true);
    gl.finish();
  };
  const counts = () => ({
    ...Object.fromEntries(Object.entries(live).map(([name, count]) => [name, count()])),
    elements: document.querySelectorAll('*').length,
    resourceKeys: app.renderer.gc._managedResourceHashes.flatMap(({ context, hash }) => Object.keys(context[hash]))
      .length,
    pointerRecords: Object.keys(app.renderer.events.rootBoundary.mappingState.trackingData).length,
  });
  return { run, counts, bytes };
}

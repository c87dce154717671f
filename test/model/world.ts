// In the page: an app with every container, and what has been asked of it.
import { addGestures } from './lent.ts';
const NEXT = {
  none: ['willAppear'],
  willAppear: ['didAppear', 'willDisappear'],
  didAppear: ['willDisappear'],
  willDisappear: ['didDisappear', 'willAppear'],
  didDisappear: ['willAppear'],
};

export const stylesFor = (anchor) => ({
  sheet: () => V.sheet(),
  detents: () => V.sheet({ detents: ['medium', 'small', 'large'], closeButton: true }),
  undimmed: () =>
    V.sheet({
      detents: ['small', 'medium', 'large'],
      undimmedThrough: 'medium',
      form: 'floating',
      material: V.glass(),
    }),
  inTab: () => V.sheet({ detents: ['medium', 'content', 'large'], coversTabBar: false }),
  card: () => V.card(),
  cover: () => V.cover(),
  flip: () => V.cover({ entrance: 'flip' }),
  pulled: () => V.cover({ pullToDismiss: 'snapshot' }),
  matched: () => V.cover({ transition: V.shiftTransition({ pulls: true, pinches: true }) }),
  zoom: () => V.sheet({ transition: V.shiftTransition({ zoom: anchor }) }),
  turned: () => V.cover({ transition: V.flipTransition() }),
  slid: () => V.cover({ transition: V.slideTransition(), pullToDismiss: 'slide' }),
  dissolved: () => V.sheet({ transition: V.dissolveTransition() }),
  cardStack: () => V.cardStack(),
  popover: () => V.popover({ anchor }),
  sidePanel: () => V.sidePanel(),
  inspector: () => V.inspector(),
});

export class World {
  faults = [];
  /** What must hold once all has settled, by name. After a finger or a pad, it is read from the app's targets. */
  expected = new Map();
  dismissed = new Set();
  fingers = [];
  changes = 0;
  /** How many commands are running, one inside another's listener. */
  depth = 0;
  /** The app's targets were read from inside a listener. */
  readHalfway = false;
  promises = [];
  screens = [];
  shown = [];
  toasts = [];
  forms = [];
  /** Of the buttons on those. */
  presses = 0;
  /** Ends the endless animations, once there are any. */
  endless = null;
  value = { x: 0 };
  timeline = gsap.timeline({ paused: true }).to({ x: 0 }, { x: 1 });
  /** Starts less ends, of what must come in pairs. */
  unpaired = {};
  /** Each is called by the next such event, from inside its listener. */
  listeners = [];

  constructor() {
    this.target = new V.View({ height: 120, eventMode: 'static' }).on('pointertap', () => this.taps++);
    this.taps = 0;
    const home = this.screen(this.target);
    this.navigation = new V.NavigationController({ root: home });
    this.split = new V.SplitController({ sidebar: this.screen(), detail: this.screen() });
    this.curtain = new V.CurtainController({ content: this.screen(), curtain: block(300) });
    this.tabs = new V.TabController({ tabs: [this.navigation, this.split, this.curtain] });
    const item = new V.PopupItem({ image: PIXI.Texture.WHITE, progress: 0.5 });
    const dataSource = { initialItem: () => item, itemAfter: () => new V.PopupItem() };
    this.popup = new V.PopupContainer({
      content: this.tabs,
      dataSource,
      dismissOnSwipe: true,
      minimizesOnScroll: true,
    });
    this.popup.on('progress', () => this.hear('progress'));
    this.styles = stylesFor(home.box);
    window.ui = app.stage.addChild(
      new V.Vitrine({ renderer: app.renderer, root: this.popup, insets: { top: 47, bottom: 34 } }),
    );
    ui.resize(390, 844);
    const present = () => {
      this.shown.push(
        Object.assign(
          ui.present(() => this.screen(), V.sidePanel()),
          { fromEdge: true },
        ),
      );
      return this.shown.at(-1);
    };
    V.attachEdgeSwipe(ui, { edge: 'trailing', present });
  }

  /** A screen that scrolls, has a matched view, and checks the order of its own events. */
  screen(first = block(40)) {
    const box = V.shift(
      new V.ImageView({ image: PIXI.Texture.WHITE, color: '#e04040', height: 60 + (this.screens.length % 3) * 30 }),
      { id: 'box' },
    );
    addGestures(box, this.screens.length, (name, by) => (this.unpaired[name] = (this.unpaired[name] ?? 0) + by));
    const extra = new V.View({ background: '#40e040', visible: false });
    const screen = new V.Controller({
      content: new V.ScrollView({ content: new V.Stack({ children: [first, box, extra, block(800)] }) }),
    });
    Object.assign(screen, { box, extra, last: 'none' });
    for (const event of Object.keys(NEXT).slice(1)) {
      screen.on(event, () => {
        if (!NEXT[screen.last].includes(event)) this.faults.push(`${event} came after ${screen.last}`);
        screen.last = event;
        this.hear(event);
      });
    }
    this.screens.push(screen);
    return screen;
  }

  hear(event) {
    const index = this.listeners.findIndex((listener) => listener.event === event);
    if (index >= 0) this.listeners.splice(index, 1)[0].act();
  }

  /** `mayWait` says whether the promise may still be pending once all motion has ended. */
  track(name, promise, mayWait = () => false) {
    const record = { name, settled: 0, mayWait };
    this.promises.push(record);
    promise.then(() => record.settled++);
  }
}

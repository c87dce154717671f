import {
  animate,
  attachTooltip,
  Button,
  ImageView,
  Label,
  pin,
  PinView,
  ProgressView,
  RichLabel,
  setSkin,
  setSkinPart,
  Stack,
  pattern,
  textStyle,
  type Vitrine,
} from 'pixi-vitrine';
import { BitmapFont, Cache } from 'pixi.js';
import { DENSITY } from '../../assets/drawing.js';
import { liquid } from '../../assets/fantasy/frames.js';
import type { drawItems } from '../../assets/fantasy/items.js';
import type { Hero } from './state.js';

export type Pictures = ReturnType<typeof drawItems>;

const MARGIN = 24;

function bar(label: string, height: number, colors: string[]): ProgressView {
  const background = pattern({ image: liquid(colors), scale: (height - 6) / 24 / DENSITY });
  return setSkin(new ProgressView({ label, height, accessibility: { label } }), {
    progressFill: { background, cornerRadius: 2 },
  });
}

/** The gold counts up on every frame, which a bitmap font draws with no new texture. */
function goldCounter(): Label {
  const style = { fontFamily: 'Cinzel', fontWeight: '700', fontSize: 24, fill: '#ffffff' } as const;
  if (!Cache.has('Gold-bitmap')) BitmapFont.install({ name: 'Gold', style, chars: '0123456789,', resolution: 2 });
  return new Label({
    label: 'Gold',
    width: 76,
    align: 'trailing',
    textStyle: textStyle({ bitmapFont: 'Gold', fontSize: 22, color: (theme) => theme.accent }),
  });
}

export class Hud extends PinView {
  readonly #ui: Vitrine;
  readonly #hero: Hero;
  readonly #bars = { health: bar('Health', 26, ['#f0564a', '#8e1018']), mana: bar('Mana', 18, ['#58b0ff', '#1a3ea8']) };
  readonly #name = new Label({ fontSize: 20, fontWeight: 700 });
  readonly #shown: { gold: number };

  constructor(ui: Vitrine, hero: Hero, pictures: Pictures, actions: Record<string, () => void>) {
    super({ label: 'Hud' });
    this.#ui = ui;
    this.#hero = hero;
    this.#shown = { ...hero.purse };
    const plaque = (children: Stack['children'], options: object): Stack =>
      setSkinPart(new Stack({ children, ...options }), 'toast');
    const row = { axis: 'horizontal', align: 'center', gap: 12 } as const;
    const portrait = setSkinPart(new ImageView({ image: pictures.hero, width: 84, height: 84 }), 'field');
    const vitals = new Stack({ width: 250, gap: 5, children: [this.#name, ...Object.values(this.#bars)] });
    const gold = goldCounter();
    const quest = new RichLabel({
      fontSize: 18,
      spans: [
        'Bring the ',
        { icon: pictures.scroll },
        { text: ' Sealed Letter', fontWeight: 700, color: (theme) => theme.accent },
        ' to the keeper before the moon sets.',
      ],
    });
    const buttons = Object.entries(actions).map(
      ([title, onPress]) => new Button({ label: title, title, variant: 'filled', onPress }),
    );
    attachTooltip(buttons[0]!, { text: 'Search the forest for loot. It is not without risk.' });
    this.addChild(
      pin(plaque([portrait, vitals], { ...row, padding: 8 }), 'topLeading', { margin: MARGIN }),
      pin(
        plaque([new ImageView({ image: pictures.coin, width: 28, height: 28 }), gold], { ...row, gap: 4, padding: 10 }),
        'topTrailing',
        { margin: MARGIN },
      ),
      pin(
        plaque([setSkinPart(new Label({ text: 'The Keeper’s Letter' }), 'title'), quest], {
          width: 330,
          gap: 4,
          padding: 12,
        }),
        'bottomLeading',
        { margin: MARGIN },
      ),
      pin(new Stack({ ...row, children: buttons }), 'bottomTrailing', { margin: MARGIN }),
    );
    ui.on('frame', () => (gold.text = Math.round(this.#shown.gold).toLocaleString('en')));
    this.follow(false);
  }

  /** Shows the hero as they are now. */
  follow(animated = true): void {
    const { vitals, purse, settings } = this.#hero;
    this.#name.text = `${settings.name}, level 7`;
    for (const key of ['health', 'mana'] as const)
      void animate(this.#ui, this.#bars[key], { progress: vitals[key] }, { animated });
    void animate(this.#ui, this.#shown, purse, { duration: 900, animated });
  }
}

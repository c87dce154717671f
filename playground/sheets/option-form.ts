import {
  blur,
  Button,
  dissolveTransition,
  flipTransition,
  glass,
  ImageView,
  Label,
  Stack,
  type SheetOptions,
} from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { choiceRow, sliderRow, switchRow } from '../controls/form.js';
import { SIDES } from '../controls/rows.js';
import { createCatalogue } from '../music/catalogue.js';

type Change = (options: SheetOptions) => void;
type Keys<Value> = { [Key in keyof SheetOptions]-?: Value extends SheetOptions[Key] ? Key : never }[keyof SheetOptions];

export const FIRST_OPTIONS: SheetOptions = { detents: ['medium', 'large'], title: 'Options', closeButton: true };

const DETENTS: Record<string, SheetOptions['detents']> = {
  Two: FIRST_OPTIONS.detents,
  Four: ['medium', 'header', 'small', 'large'],
  Sized: [{ height: 300 }, { fraction: 0.8, offset: -20 }, ({ width }) => width * 1.2],
  Fit: [{ base: 'content', limit: 360 }, 'content'],
};

const header = (): Container =>
  new Stack({ padding: 16, children: [new Label({ text: 'Any header', fontSize: 24, fontWeight: 700 })] });
const footer = (): Container =>
  new Stack({ padding: 12, children: [new Button({ title: 'A pinned footer', variant: 'filled' })] });
const wash = (): Container =>
  new ImageView({ image: createCatalogue().albums[0]!.texture, contentMode: 'fill', alpha: 0.35 });

function section(title: string, rows: Container[]): Stack {
  const label = new Label({ text: title, fontSize: 20, fontWeight: 700, height: 40 });
  return new Stack({ padding: { ...SIDES, bottom: 8 }, children: [label, ...rows] });
}

/** A control for every option of a sheet. Each starts at the sheet's default, or at `FIRST_OPTIONS`. */
export function optionForm(change: Change): Stack {
  const choice = <Key extends keyof SheetOptions>(
    name: string,
    key: Key,
    choices: Record<string, SheetOptions[Key]>,
  ): Stack => choiceRow(name, choices, Object.values(choices)[0], (value) => change({ [key]: value }));
  const flag = (name: string, key: Keys<boolean>, value = true): Stack =>
    switchRow(name, value, (on) => change({ [key]: on }));
  const range = (name: string, key: Keys<number>, value: number, max: number): Stack =>
    sliderRow(name, { min: 0, max, value }, (chosen) => change({ [key]: chosen }));
  const preset = (name: string, choices: Record<string, SheetOptions>): Stack =>
    choiceRow(name, choices, Object.values(choices)[0]!, change);
  const plain = { background: null, material: null, backgroundView: null };

  const children = [
    section('Shape', [
      choice('Detents', 'detents', DETENTS),
      choice('Form', 'form', { Attached: 'attached', Floating: 'floating', Drawer: 'drawer' }),
      choice('Edge', 'edge', { Bottom: 'bottom', Top: 'top', Lead: 'leading', Trail: 'trailing' }),
      choice('When wide', 'regularWidth', { Auto: 'auto', Page: 'page', Form: 'form', Panel: 'panel', Full: 'full' }),
      choice('Width', 'width', { Default: null, Narrow: 320, Content: 'content' }),
      choice('Align', 'align', { Centre: 'center', Leading: 'leading', Trailing: 'trailing' }),
      flag('Resizes its content', 'resizesContent'),
      flag('Keeps the safe area', 'keepsSafeArea'),
      flag('Avoids the keyboard', 'avoidsKeyboard'),
      flag('Covers the tab bar, next time', 'coversTabBar'),
    ]),
    section('Gestures', [
      choice('Drag from', 'dragFrom', { Anywhere: 'anywhere', Header: 'header', None: 'none' }),
      choice('Flick speed', 'flickSpeed', { Normal: 'normal', None: 'none', Low: 'low', High: 'high' }),
      choice('Bounce', 'bounce', { Both: 'both', Lowest: 'lowest', Highest: 'highest', None: 'none' }),
      choice('Spring', 'spring', { Smooth: {}, Bouncy: { dampingRatio: 0.6 }, Slow: { duration: 1500 } }),
      range('Resistance', 'resistance', 0, 0.9),
      flag('Flicks through detents', 'flicksThrough'),
      flag('Scrolling expands it', 'scrollExpands'),
      choice('Drag hook', 'shouldDrag', { None: null, 'Only to expand': (direction) => direction === 'expand' }),
      choice('Detent moves', 'detentTiming', { Spring: null, Linear: { duration: 400, ease: (time) => time } }),
      choice('Detent hook', 'shouldChangeDetent', { None: null, 'Never large': (to) => to !== 'large' }),
    ]),
    section('Dismissal', [
      flag('Dismissible', 'dismissible'),
      flag('On a swipe', 'dismissOnSwipe'),
      flag('On a tap outside', 'dismissOnTapOutside'),
      range('Threshold', 'dismissThreshold', 0.5, 1),
      choice('Veto', 'shouldDismiss', { None: null, 'Button only': (reason) => reason === 'closeButton' }),
    ]),
    section('Look', [
      choice('Grabber', 'grabber', { Auto: 'auto', Shown: true, Hidden: false }),
      choice('Its style', 'grabberStyle', {
        Inside: {},
        Outside: { placement: 'outside' },
        Wide: { width: 80, color: '#ff2d55' },
      }),
      flag('Close button', 'closeButton'),
      preset('Header', {
        Title: { title: 'Options', header: null },
        View: { header },
        None: { title: '', header: null },
      }),
      choice('Footer', 'footer', { None: null, Button: footer }),
      range('Radius', 'cornerRadius', 24, 48),
      choice('Shadow', 'shadow', {
        Soft: { color: 'rgba(0, 0, 0, 0.16)', blur: 20 },
        Deep: { color: 'rgba(0, 0, 0, 0.6)', blur: 40 },
        None: null,
      }),
      preset('Background', {
        Plain: plain,
        Blur: { ...plain, material: blur({ preset: 'regular' }) },
        Glass: { ...plain, material: glass({ sigma: 16 }) },
        View: { ...plain, background: (theme) => theme.raisedBackground, backgroundView: wash },
      }),
      choice('Transition', 'transition', { Slide: null, Flip: flipTransition(), Dissolve: dissolveTransition() }),
      flag('Attaches in compact height', 'attachesInCompactHeight'),
      choice('Theme', 'theme', { Inherit: null, Light: 'light', Dark: 'dark' }),
    ]),
    section('Behind it', [
      choice('Undimmed', 'undimmedThrough', { Never: null, 'At the first detent': 0 }),
      choice('Scrim', 'scrimColor', {
        Light: 'rgba(0, 0, 0, 0.2)',
        Dark: 'rgba(0, 0, 0, 0.6)',
        Blue: 'rgba(10, 60, 160, 0.4)',
      }),
      range('Scrim blur', 'scrimBlur', 0, 30),
      flag('Shrinks the presenter', 'shrinksPresenter'),
    ]),
  ];
  return new Stack({ children });
}

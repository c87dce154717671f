import {
  gradient,
  nineSlice,
  pattern,
  picture,
  radialGradient,
  textStyle,
  type Fill,
  type PartLook,
  type Skin,
} from 'pixi-vitrine';
import { DENSITY } from '../../assets/drawing.js';
import { GOLD } from '../../assets/fantasy/gold.js';
import { WORLD_FONT_FAMILY } from '../../assets/world-fonts.js';
import * as art from '../../assets/fantasy/frames.js';

const PARCHMENT = '#f1e3c4';
const AMBER = '#f0c566';
const FADED = '#8f8270';
const CAPITALS = { fontFamily: 'Cinzel, serif', fontWeight: 700, outline: { color: '#1a0d06', width: 1.5 } };

/** `corner` is in layout units. */
export function sliced(image: HTMLCanvasElement, corner: number, more: object = {}): Fill {
  return nineSlice({ image, insets: corner * DENSITY, scale: 1 / DENSITY, ...more });
}

export function fantasySkin(): Skin {
  const frame = (padding: number): PartLook => ({ background: sliced(art.frame(), 32, { tiled: true, padding }) });
  const plaque = (padding: number): PartLook => ({ background: sliced(art.plaque(), 12, { padding }) });
  const hollow = (rim?: string): Fill => sliced(art.hollow(rim), 7);
  const plate = (...colors: string[]): PartLook => ({ background: sliced(art.plate(colors), 14) });
  const jewel = (...colors: string[]): PartLook => ({ background: picture({ image: art.jewel(colors) }) });
  const ink = (color: string): PartLook => ({ text: textStyle({ color }) });
  const sized = (fontSize: number): PartLook => ({ text: textStyle({ fontSize }) });
  const glowing = gradient({ colors: ['#f0c56600', '#f0c56644', '#f0c56600'], angle: 90 });
  const beam = { background: sliced(art.beam(), 4), text: textStyle({ ...CAPITALS, color: AMBER }) };
  const button: PartLook = {
    ...plate('#a8323a', '#5e1219'),
    text: textStyle({ ...CAPITALS, color: PARCHMENT, fontSize: 16 }),
    padding: { leading: 16, trailing: 16 },
    height: 46,
    hover: plate('#c8464a', '#7a1a22'),
    focused: plate('#c8464a', '#7a1a22'),
    pressed: { ...plate('#4e0f15', '#82242b'), offsetY: 2, scale: 0.98 },
    disabled: {
      background: sliced(art.plate(['#463c36', '#2c2522'], ['#857a6c', '#4a423a']), 14),
      text: textStyle({ ...CAPITALS, color: FADED, fontSize: 16 }),
    },
  };
  const lit = plate('#8a6446', '#46301f');
  const wooden = { ...plate('#5a4030', '#2c1e16'), hover: lit, focused: lit, pressed: { offsetY: 2 } };
  const small: PartLook = {
    background: picture({ image: art.plate(['#5a4030', '#2c1e16']) }),
    ...ink(AMBER),
    width: 36,
    height: 36,
    hover: { background: picture({ image: art.plate(['#7a5840', '#3c2a1e']) }) },
    pressed: { scale: 0.9 },
  };
  const field: PartLook = {
    background: hollow(),
    hover: { background: hollow(GOLD[1]) },
    focused: { background: hollow(GOLD[0]) },
  };
  const track: PartLook = { background: hollow(), padding: 3 };
  const row: PartLook = {
    hover: { background: glowing },
    selected: { background: glowing },
    pressed: { background: '#f0c56640' },
  };
  const liquid = { background: gradient({ colors: GOLD }), cornerRadius: 2 };

  return {
    palette: {
      fontFamily: `Alegreya, ${WORLD_FONT_FAMILY}`,
      accent: AMBER,
      label: PARCHMENT,
      secondaryLabel: '#c2b193',
      separator: '#6b4a1f',
      fill: '#f0c5661f',
      background: pattern({ image: art.leather(), scale: 1 / DENSITY, color: '#1e1511', opaque: true }),
      raisedBackground: '#2a1d17',
    },
    text: textStyle({ fontWeight: 500 }),
    title: {
      text: textStyle({
        ...CAPITALS,
        color: gradient({ colors: GOLD.slice(0, 2) }),
        fontSize: 22,
        letterSpacing: 1,
        shadow: {},
      }),
    },
    sheet: frame(14),
    card: frame(14),
    panel: frame(14),
    dialog: { ...frame(20), ...sized(17), width: 360, gap: 10 },
    scrim: { background: radialGradient({ colors: ['#0a050366', '#0a0503d9'], radius: 0.75 }) },
    popover: plaque(4),
    popoverArrow: { background: picture({ image: art.pointer() }), width: 24, height: 14 },
    menu: plaque(5),
    menuItem: { ...row, selected: ink(AMBER) },
    toast: { ...plaque(4), ...sized(19) },
    tooltip: plaque(4),
    navigationBar: beam,
    toolbar: beam,
    tabBar: plaque(6),
    tab: { ...ink('#c2b193'), selected: ink(AMBER) },
    tabIndicator: { background: hollow() },
    badge: { background: '#a8323a', border: { color: AMBER } },
    popupBar: plaque(0),
    grabber: { ...liquid, height: 3 },
    closeButton: small,
    row,
    header: { background: '#2a1d17' },
    scrollIndicator: { ...liquid, width: 4 },
    focusRing: { background: sliced(art.plaque('transparent', '#fff6d8'), 12) },
    button,
    dialogButton: { ...button, ...wooden, padding: 0 },
    destructiveButton: { ...button, padding: 0 },
    plainButton: { pressed: { scale: 0.92 } },
    stepperButton: small,
    field,
    keyboard: { background: '#150d09' },
    key: { ...plate('#5a4030', '#2c1e16'), focused: lit, pressed: lit },
    functionKey: { background: hollow(), ...ink(AMBER), pressed: lit },
    returnKey: { ...button, padding: 0 },
    picker: { ...field, pressed: { offsetY: 1 } },
    checkbox: { ...field, width: 26, pressed: {} },
    radio: {
      background: '#0a0605',
      border: { width: 1.5, color: '#75552a' },
      selected: { border: { width: 1.5, color: AMBER } },
    },
    sliderTrack: { ...track, height: 14 },
    sliderFill: liquid,
    sliderThumb: { ...jewel('#ff6a5e', '#8e1620'), width: 32, height: 32, pressed: jewel('#ffb0a0', '#d8343c') },
    switchTrack: {
      ...track,
      width: 58,
      height: 26,
      selected: { background: sliced(art.hollow(GOLD[1], ['#1c4a2c', '#2f7a48']), 7) },
    },
    switchThumb: { ...jewel('#8f8270', '#3c342c'), width: 34, height: 34, selected: jewel('#8dffb8', '#15804a') },
    segmentTrack: { ...track, height: 38 },
    segment: sized(15),
    segmentThumb: { background: sliced(art.plaque('#7a1f26'), 12) },
    progressTrack: { ...track, height: 12 },
    progressFill: liquid,
    spinner: ink(AMBER),
  };
}

import { nineSlice, pattern, picture, textStyle, type PartLook, type Skin } from 'pixi-vitrine';
import { WORLD_FONT_FAMILY } from '../../assets/world-fonts.js';

/** Layout units to a pixel of the art. */
const SCALE = 3;
const INK = '#2b2140';
const BLUE = '#2f5fd0';
const COLORS = {
  light: {
    label: INK,
    muted: '#635878',
    accent: BLUE,
    paper: '#fdf3dc',
    dot: '#f3e4c0',
    band: '#f3dfae',
    shade: '#d9c39a',
    well: '#ffffff',
    lit: '#ffe9a3',
  },
  dark: {
    label: '#fdf3dc',
    muted: '#c3b9dd',
    accent: '#9cc4ff',
    paper: '#463a6b',
    dot: '#51447a',
    band: '#3a2f5a',
    shade: '#332950',
    well: '#5d4f8c',
    lit: '#5d4f8c',
  },
};

/** `rows` has a letter for each pixel, and a space between rows. A letter with no colour is clear. */
function pixels(rows: string, colors: Record<string, string>): HTMLCanvasElement {
  const lines = rows.split(' ');
  const canvas = Object.assign(document.createElement('canvas'), { width: lines[0]!.length, height: lines.length });
  const context = canvas.getContext('2d')!;
  lines.forEach((line, y) =>
    [...line].forEach((letter, x) => {
      context.fillStyle = { k: INK, ...colors }[letter] ?? 'transparent';
      context.fillRect(x, y, 1, 1);
    }),
  );
  return canvas;
}

const RAISED = '.kkk. kllfk klfdk kfddk .kkk.';
const SUNKEN = '.kkk. kdddk kdffk kdffk .kkk.';
const WINDOW = '..kkkkk.. .klllllk. klkkkkkdk klkfffkdk klkfffkdk klkfffkdk klkkkkkdk .kdddddk. ..kkkkk..';

export function pixelSkin(scheme: keyof typeof COLORS): Skin {
  const { label, muted, accent, paper, dot, band, shade, well, lit } = COLORS[scheme];
  const box = (rows: string, f: string, l = well, d = shade): PartLook => {
    const image = pixels(rows, { f, l, d });
    return { background: nineSlice({ image, insets: (image.width - 1) / 2, scale: SCALE, pixelated: true }) };
  };
  const window = { ...box(WINDOW, paper, '#7fb2ff', BLUE), padding: 9 };
  const note = { ...box(RAISED, paper), padding: 3 };
  const sunken = box(SUNKEN, well);
  const flat = (background: string): PartLook => ({ background, cornerRadius: 0, shadow: null, material: null });
  const white = textStyle({ color: '#ffffff', shadow: { color: INK, blur: 0, offsetX: 0, offsetY: 2 } });
  const button: PartLook = {
    ...box(RAISED, BLUE, '#7fb2ff', '#1d3b8f'),
    text: white,
    hover: box(RAISED, '#4379f0', '#a8ccff', BLUE),
    pressed: { ...box(SUNKEN, BLUE, BLUE, '#1d3b8f'), offsetY: SCALE },
    disabled: box(RAISED, '#9a94a6', '#bdb8c6', '#77718a'),
  };
  const knob = { ...box(RAISED, '#ffcf4a', '#fff0a8', '#d98a1e'), text: textStyle({ color: INK }) };
  const small = { ...knob, width: 30, height: 30, pressed: { offsetY: SCALE } };
  const bar = {
    background: nineSlice({
      image: pixels('k f k', { f: band }),
      insets: { top: 1, bottom: 1 },
      scale: SCALE,
      pixelated: true,
    }),
  };
  const row = { hover: flat(lit), selected: flat(lit), pressed: flat(shade) };
  const check = { ...sunken, width: 27 };
  const green = flat('#3fae5a');
  const dots = pixels(
    'dfffffff ffffffff ffffffff ffffffff ffffdfff ffffffff ffffffff ffffffff'.replace(/\w+/g, (line) => line.repeat(4)),
    { f: paper, d: dot },
  );

  return {
    palette: {
      fontFamily: `"Pixelify Sans", ${WORLD_FONT_FAMILY}`,
      accent,
      label,
      secondaryLabel: muted,
      separator: shade,
      fill: `${shade}66`,
      background: pattern({ image: dots, scale: SCALE, pixelated: true, color: paper, opaque: true }),
      raisedBackground: paper,
    },
    title: { text: textStyle({ fontSize: 21, fontWeight: 400 }) },
    sheet: window,
    card: window,
    panel: window,
    dialog: { ...window, padding: 15, width: 300, gap: 6 },
    scrim: flat('#2b214099'),
    popover: note,
    popoverArrow: {
      background: picture({
        image: pixels('...kk... ..kffk.. .kffffk. kffffffk ffffffff', { f: paper }),
        pixelated: true,
      }),
      width: 24,
      height: 15,
    },
    menu: note,
    menuItem: { ...row, selected: {} },
    toast: note,
    tooltip: note,
    navigationBar: bar,
    toolbar: bar,
    tabBar: { ...note, padding: 6 },
    tabIndicator: knob,
    tab: { selected: { text: knob.text } },
    badge: flat('#d0342c'),
    popupBar: { ...note, padding: 0 },
    grabber: { ...flat(label), height: SCALE },
    closeButton: small,
    row,
    header: flat(band),
    scrollIndicator: { ...flat(label), width: 2 * SCALE },
    focusRing: { cornerRadius: 0, border: { width: SCALE, color: '#e8442c' } },
    button,
    dialogButton: button,
    destructiveButton: { ...box(RAISED, '#c8322b', '#ff8a7a', '#861d1a'), text: white, pressed: { offsetY: SCALE } },
    stepperButton: small,
    field: sunken,
    keyboard: flat(band),
    key: { ...box(RAISED, paper, lit, shade), pressed: box(SUNKEN, paper, lit, shade) },
    functionKey: { ...knob, pressed: box(SUNKEN, '#ffcf4a', '#fff0a8', '#d98a1e') },
    returnKey: button,
    picker: sunken,
    checkbox: check,
    radio: { ...check, ...box('..kkk.. .kdffk. kdffffk kdffffk kfffffk .kfffk. ..kkk..', well) },
    sliderTrack: { ...sunken, height: 15, padding: SCALE },
    sliderFill: green,
    sliderThumb: { ...knob, width: 18, height: 30 },
    switchTrack: { ...sunken, width: 54, height: 30, selected: box(SUNKEN, '#3fae5a', '', '#27803e') },
    switchThumb: { ...knob, width: 30, height: 30 },
    segmentTrack: { ...sunken, height: 36, padding: 0 },
    segmentThumb: knob,
    segment: { selected: { text: knob.text } },
    progressTrack: { ...sunken, height: 15, padding: SCALE },
    progressFill: green,
    spinner: {
      background: picture({ image: pixels('.kk. k..f k..f .dd.', { f: BLUE, d: '#7fb2ff' }), pixelated: true }),
      width: 24,
    },
  };
}

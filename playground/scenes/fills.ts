import {
  Controller,
  gradient,
  Label,
  nineSlice,
  pattern,
  picture,
  radialGradient,
  RichLabel,
  ScrollView,
  showToast,
  Stack,
  textStyle,
  type Fill,
} from 'pixi-vitrine';
import { DENSITY } from '../../assets/drawing.js';
import { frame, liquid } from '../../assets/fantasy/frames.js';
import { drawItems } from '../../assets/fantasy/items.js';
import { landscape } from '../../assets/fantasy/landscape.js';
import { heading, SIDES } from '../controls/rows.js';
import type { Scene } from './scene.js';

const OUTLINED = textStyle({ color: '#ffffff', fontWeight: 600, outline: { width: 2 } });

export const fills: Scene = {
  title: 'Fills and text',
  hint: 'Each tile has a fill for its background. Under them are text styles, and one label with spans.',

  async build({ ui }) {
    const backgrounds: Record<string, Fill> = {
      'Nine-slice': nineSlice({ image: frame(), insets: 32 * DENSITY, scale: 1 / DENSITY }),
      Picture: picture({ image: landscape() }),
      Pattern: pattern({ image: liquid(['#58b0ff', '#1a3ea8']), scale: 1 / DENSITY }),
      Gradient: gradient({ colors: ['#ff9f43', '#ee3e7a'] }),
      Angled: gradient({ colors: ['#2fc26b', '#2f9bff', '#a970ff'], angle: 120 }),
      Radial: radialGradient({ colors: ['#ffe27a', '#c8343c'], radius: 0.7 }),
    };
    const tiles = Object.entries(backgrounds).map(([text, background], index) => {
      const children = [new Label({ text, fontSize: 15, textStyle: OUTLINED })];
      return new Stack({
        width: 112,
        height: 100,
        align: 'center',
        justify: 'center',
        cornerRadius: index ? 18 : 0,
        background,
        children,
      });
    });
    const styles = {
      Outline: { color: '#ffd23e', outline: { color: '#7a2a00', width: 2.5 } },
      'Drop shadow': { shadow: { color: '#2f9bff', blur: 4, offsetX: 2, offsetY: 3 } },
      Gradient: { color: gradient({ colors: ['#ee3e7a', '#7a4dff'], angle: 90 }) },
      'Spaced italics': { italic: true, letterSpacing: 3 },
    };
    const labels = Object.entries(styles).map(
      ([text, style]) => new Label({ text, fontSize: 28, fontWeight: 700, textStyle: textStyle(style) }),
    );
    const { coin, sword } = drawItems();
    const rich = new RichLabel({
      textStyle: textStyle({ lineHeight: 1.45 }),
      spans: [
        'The smith asks ',
        { text: '120', fontWeight: 700, fontSize: 24, color: '#b8770c' },
        { icon: coin, text: ' gold' },
        ' for the ',
        { icon: sword },
        { text: ' Dawnblade', italic: true },
        '. You could also ',
        { text: 'ask the ferryman for a better price', onPress: () => showToast(ui, { text: 'He shakes his head.' }) },
        '.',
      ],
    });
    const grid = new Stack({ axis: 'horizontal', wraps: true, gap: 10, padding: SIDES, children: tiles });
    const children = [
      heading('Fills'),
      grid,
      heading('Text'),
      new Stack({ gap: 10, padding: SIDES, children: [...labels, rich] }),
    ];
    ui.root = new Controller({ content: new ScrollView({ content: new Stack({ children }) }) });
    return {};
  },
};

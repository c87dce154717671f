import {
  Icon,
  ImageView,
  Label,
  NavigationController,
  ProgressView,
  ScrollView,
  Slider,
  Stack,
  Switch,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { choiceRow, formRow, muted, switchRow } from '../controls/form.js';
import { page, SIDES } from '../controls/rows.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

export const controls: Scene = {
  title: 'Controls',
  hint: 'Sliders, switches and segments; a gallery that pages; a picture that scrolls both ways.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const progress = new ProgressView({ flex: 1, progress: 0.6 });
    const level = new Slider({ flex: 1, value: 0.6, onChange: (value) => (progress.progress = value) });
    const icons = [ICONS.home, ICONS.heart, ICONS.settings].map(
      (image, index) => new Icon({ image, size: 18 + index * 9 }),
    );
    const pages = albums.map(({ texture }) => new ImageView({ image: texture, contentMode: 'fill' }));
    const gallery = new ScrollView({
      label: 'Gallery',
      axis: 'horizontal',
      paging: true,
      showsIndicator: false,
      height: 120,
      cornerRadius: 14,
      content: new Stack({ axis: 'horizontal', children: pages }),
    });
    const picture = new ImageView({ image: albums[4]!.texture, width: 600, height: 600 });
    const map = new ScrollView({
      label: 'Map',
      axis: 'both',
      height: 120,
      cornerRadius: 14,
      content: picture,
    });
    Object.assign(map, { offset: 140, offsetX: 110 });
    const text =
      'A label wraps up to the number of lines that it is given. What is left over after the last of them is cut short, between whole letters.';

    const children = [
      formRow('Slider', [level]),
      formRow('Progress', [progress]),
      formRow('In steps', [new Slider({ flex: 1, max: 4, step: 1, value: 1, color: '#ff9f0a' })]),
      choiceRow('Scheme', { Light: 'light', Dark: 'dark' } as const, ui.theme.scheme, (scheme) => (ui.theme = scheme)),
      switchRow('Slider enabled', true, (on) => (level.enabled = on)),
      formRow('Icons', [...icons, new Stack({ flex: 1 }), new Switch({ enabled: false })]),
      new Label({ text, maxLines: 2, fontSize: 15, color: muted }),
      new Stack({ gap: 12, padding: { top: 12 }, children: [gallery, map] }),
    ];
    ui.root = new NavigationController({
      root: page('Controls', [new Stack({ gap: 2, padding: SIDES, children })], { largeTitle: true }),
    });
    let pageWidth: number | undefined;
    const update = (): void => {
      const width = Math.max(0, ui.width - ui.safeArea.left - ui.safeArea.right - SIDES.leading - SIDES.trailing);
      if (width === pageWidth) return;
      pageWidth = width;
      for (const each of pages) each.width = width;
      picture.setSize(Math.max(600, width + 240));
    };
    update();
    return { gallery, map, update };
  },
};

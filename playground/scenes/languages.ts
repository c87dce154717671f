import { Button, Controller, ImageView, Label, PopupContainer, PopupItem, ScrollView, Stack } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { loadWorldFonts, WORLD_FONT_FAMILY } from '../../assets/world-fonts.js';
import { choiceRow, muted } from '../controls/form.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const SAMPLES = {
  Arabic: 'يهدأ البحر عند الغروب، وتعود القوارب إلى الميناء الصغير قبل حلول الليل.',
  Hebrew: 'הים נרגע עם השקיעה, והסירות חוזרות אל הנמל הקטן לפני רדת הלילה.',
  Chinese: '日落时海面平静下来，小船在天黑之前回到了港口，岸上的灯也亮了。',
  Thai: 'ทะเลสงบลงเมื่อพระอาทิตย์ตก และเรือก็กลับเข้าท่าเล็กๆก่อนค่ำ',
  Emoji: '👩‍👩‍👧‍👦👩‍🚀🏳️‍🌈🧑‍🍳'.repeat(6),
};

const ARTIST = 'أضواء الميناء';

export const languages: Scene = {
  title: 'Languages',
  hint: 'Each sample is wrapped, and then cut to one line. The bar mirrors, but its playback buttons do not.',

  async build({ ui }) {
    await loadWorldFonts();
    const samples = Object.entries(SAMPLES).map(([label, text]) => {
      const lines = [
        new Label({ text: label, fontSize: 13, color: muted }),
        new Label({ label, text, maxLines: Infinity }),
        new Label({ label: `${label} cut`, text, width: 190 }),
      ];
      return new Stack({ gap: 5, children: lines });
    });
    const direction = choiceRow(
      'Direction',
      { 'To left': 'rtl', 'To right': 'ltr' } as const,
      'rtl',
      (way) => (ui.direction = way),
    );
    const content = new ScrollView({ content: new Stack({ gap: 18, padding: 16, children: [direction, ...samples] }) });
    const buttons = Object.entries({ Play: ICONS.play, Next: ICONS.next }).map(
      ([label, icon]) =>
        new Button({ label, accessibility: { label }, icon, iconSize: 22, color: (theme) => theme.label }),
    );
    const image = createCatalogue().albums[0]!.texture;
    const playing = [
      new ImageView({ image, width: 280, height: 280, cornerRadius: 14 }),
      new Label({ text: SAMPLES.Arabic, fontSize: 20, maxLines: 4, align: 'center' }),
      new Label({ text: ARTIST, color: muted }),
    ];
    const player = new Controller({
      content: new Stack({ gap: 20, padding: 32, align: 'center', justify: 'center', children: playing }),
    });
    player.popupItem = new PopupItem({
      title: SAMPLES.Arabic,
      subtitle: ARTIST,
      image,
      buttons,
      progress: 0.3,
    });
    const popup = new PopupContainer({ content: new Controller({ content }) });
    void popup.presentBar(player, { animated: false });
    Object.assign(ui, { direction: 'rtl', theme: { fontFamily: WORLD_FONT_FAMILY }, root: popup });
    return { popup, SAMPLES };
  },
};

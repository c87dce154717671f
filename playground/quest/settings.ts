import {
  Button,
  Checkbox,
  Controller,
  Label,
  Picker,
  presentAlert,
  RadioGroup,
  SegmentedControl,
  showToast,
  Slider,
  Spinner,
  Stack,
  Stepper,
  Switch,
  TextField,
  type View,
  type Vitrine,
} from 'pixi-vitrine';
import type { Hero } from './state.js';

const LANGUAGES = ['English', 'Deutsch', 'Français', 'Español'];

export function settingsScreen(ui: Vitrine, { settings }: Hero, onChange: () => void): Controller {
  const set =
    <Key extends keyof typeof settings>(key: Key) =>
    (value: (typeof settings)[Key]): void => {
      settings[key] = value;
      onChange();
    };
  const row = (text: string, control: View): Stack =>
    new Stack({
      axis: 'horizontal',
      align: 'center',
      gap: 12,
      children: [new Label({ text, fontSize: 19, width: 130 }), Object.assign(control, { label: text })],
    });
  const spinner = new Spinner({ visible: false });
  const save = new Button({ title: 'Save', variant: 'filled' });
  save.onPress = () => {
    let left = 1200;
    const wait = (ms: number): void => {
      if ((left -= ms) > 0 && !save.destroyed) return;
      ui.off('frame', wait);
      if (!save.destroyed) spinner.visible = false;
      showToast(ui, { text: 'Game saved', edge: 'top' });
    };
    if (!spinner.visible) ui.on('frame', wait);
    spinner.visible = true;
  };
  const leave = async (): Promise<void> => {
    const actions = [
      { title: 'Stay', role: 'cancel' as const },
      { title: 'Leave', role: 'destructive' as const },
    ];
    if (
      (await presentAlert(ui, {
        title: 'Leave the quest?',
        message: 'Whatever you have not saved will be lost.',
        actions,
      })) === 'Leave'
    )
      ui.dismissAll();
  };
  const buttons = [
    spinner,
    new Button({ title: 'Load', variant: 'filled', enabled: false }),
    save,
    new Button({ title: 'Leave', variant: 'filled', onPress: () => void leave() }),
  ];
  const children = [
    row('Name', new TextField({ flex: 1, value: settings.name, maxLength: 16, onChange: set('name') })),
    row('Music', new Slider({ flex: 1, value: settings.music, onChange: set('music') })),
    row('Sounds', new Switch({ value: settings.sounds, onChange: set('sounds') })),
    row(
      'Difficulty',
      new RadioGroup({
        flex: 1,
        axis: 'horizontal',
        choices: ['Story', 'Fair', 'Cruel'],
        selectedIndex: settings.difficulty,
        onChange: set('difficulty'),
      }),
    ),
    row(
      'Camera',
      new SegmentedControl({
        flex: 1,
        segments: ['Near', 'Far', 'Free'],
        selectedIndex: settings.camera,
        onChange: set('camera'),
      }),
    ),
    row(
      'Language',
      new Picker({ flex: 1, choices: LANGUAGES, selectedIndex: settings.language, onChange: set('language') }),
    ),
    row('Party size', new Stepper({ min: 1, max: 6, value: settings.party, onChange: set('party') })),
    row('Speech', new Checkbox({ title: 'Show subtitles', value: settings.subtitles, onChange: set('subtitles') })),
    new Stack({
      axis: 'horizontal',
      gap: 10,
      justify: 'end',
      align: 'center',
      padding: { top: 10 },
      children: buttons,
    }),
  ];
  return new Controller({
    content: new Stack({ gap: 4, padding: { leading: 22, trailing: 22, top: 6, bottom: 14 }, children }),
  });
}

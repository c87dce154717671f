import { Controller, Label, NavigationController, presentAlert, ScrollView, Stack, TextField } from 'pixi-vitrine';
import type { TextFieldOptions } from 'pixi-vitrine';
import { choiceRow, muted, switchRow } from '../controls/form.js';
import { wideButton } from '../controls/shop.js';
import type { Scene } from './scene.js';

const FIELDS: Record<string, TextFieldOptions> = {
  Name: {},
  Email: { inputMode: 'email', placeholder: 'you@example.com' },
  Phone: { inputMode: 'tel' },
  Password: { secure: true, enterKeyHint: 'done' },
};

export const signUp: Scene = {
  title: 'Text fields',
  hint: 'Type, paste or compose. Tab moves between fields, and Return goes on to the next.',

  async build({ ui }) {
    const join = (): void => {
      const title = `Welcome, ${fields[0]!.value || 'stranger'}`;
      void presentAlert(ui, { title, message: 'Nothing was sent anywhere.', actions: [{ title: 'OK' }] });
    };
    const fields = Object.entries(FIELDS).map(
      ([label, options], index): TextField =>
        new TextField({
          label,
          enterKeyHint: 'next',
          ...options,
          onSubmit: () => fields[index + 1]?.focus() ?? join(),
        }),
    );
    const rows = fields.map(
      (field) => new Stack({ gap: 6, children: [new Label({ text: field.label, fontSize: 14, color: muted }), field] }),
    );
    const preferences = new Stack({
      children: [
        choiceRow('Text size', { '100%': 1, '150%': 1.5, '200%': 2 }, 1, (scale) => (ui.textScale = scale)),
        switchRow('More contrast', false, (on) => (ui.moreContrast = on)),
        switchRow('Reduced motion', false, (on) => (ui.reducedMotion = on)),
      ],
    });
    const content = new Stack({ gap: 16, padding: 16, children: [...rows, wideButton('Join', join), preferences] });
    ui.root = new NavigationController({
      root: new Controller({ title: 'Sign Up', content: new ScrollView({ content }) }),
    });
    return { fields };
  },
};

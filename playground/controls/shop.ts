import { Button, Label, NavigationController, Stack } from 'pixi-vitrine';
import { createCatalogue } from '../music/catalogue.js';
import { muted } from './form.js';
import { page, row, SIDES } from './rows.js';

export function wideButton(title: string, onPress: () => void): Button {
  return new Button({ label: title, title, variant: 'filled', height: 50, onPress });
}

export function paragraph(text: string, align: 'leading' | 'center' = 'leading'): Label {
  return new Label({ text, align, maxLines: Infinity, fontSize: 15, color: muted });
}

/** A screen to present over, with a button that does so. */
export function shop(title: string, action: string, onPress: () => void): NavigationController {
  const albums = createCatalogue().albums.map(({ title: name, artist, texture }) =>
    row({ title: name, subtitle: artist, image: texture, onPress }),
  );
  const button = new Stack({ padding: { ...SIDES, top: 6, bottom: 12 }, children: [wideButton(action, onPress)] });
  return new NavigationController({ root: page(title, [button, ...albums], { largeTitle: true }) });
}

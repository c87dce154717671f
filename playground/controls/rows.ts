import { Button, Controller, Icon, ImageView, Label, NavigationItem, ScrollView, Stack, View } from 'pixi-vitrine';
import type { ImageSource, NavigationItemOptions } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { muted } from './form.js';

export const PAGE_MARGIN = 16;
export const SIDES = { leading: PAGE_MARGIN, trailing: PAGE_MARGIN };

export function hairline(inset: number): Stack {
  const line = new View({ height: 0.5, background: (theme) => theme.separator });
  return new Stack({ padding: { leading: inset }, children: [line] });
}

export function heading(text: string): Stack {
  const children = [new Label({ text, fontSize: 22, fontWeight: 700 })];
  return new Stack({ padding: { ...SIDES, top: 22, bottom: 10 }, children });
}

export function cover(image: ImageSource, side: number): ImageView {
  return new ImageView({ image, cornerRadius: Math.max(6, side / 16), width: side, height: side });
}

export interface RowOptions {
  title: string;
  subtitle?: string;
  image?: ImageSource;
  icon?: ImageSource;
  trailing?: Container[];
  onPress: () => void;
}

/** A tappable row with a line under its text. */
export function row({ title, subtitle, image, icon, trailing = [], onPress }: RowOptions): Button {
  const lines = [new Label({ text: title, fontSize: subtitle ? 16 : 17 })];
  if (subtitle) lines.push(new Label({ text: subtitle, fontSize: 13, color: muted }));
  const leading = image ? [cover(image, 48)] : icon ? [new Icon({ image: icon, color: (theme) => theme.accent })] : [];
  const children = [...leading, new Stack({ flex: 1, gap: 2, children: lines }), ...trailing];
  const cells = new Stack({
    axis: 'horizontal',
    gap: 14,
    align: 'center',
    minHeight: image ? 60 : 48,
    padding: { ...SIDES, top: 6, bottom: 6 },
    children,
  });
  const line = hairline(PAGE_MARGIN + (image ? 62 : icon ? 38 : 0));
  return new Button({ label: title, variant: 'row', onPress, content: new Stack({ children: [cells, line] }) });
}

/** A scrolling screen for a navigation stack. */
export function page(title: string, children: Container[], item: NavigationItemOptions = {}): Controller {
  const content = new ScrollView({ label: `${title}List`, content: new Stack({ padding: { bottom: 8 }, children }) });
  const controller = new Controller({ title, content });
  controller.navigationItem = new NavigationItem(item);
  return controller;
}

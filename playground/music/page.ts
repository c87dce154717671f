import { Button, Controller, DockView, Label, ScrollView, Stack, View } from 'pixi-vitrine';
import type { Container, Texture } from 'pixi.js';

export const PAGE_MARGIN = 20;

/** How far the large title scrolls before the bar takes over, and over what distance the bar fades in. */
const TITLE_SCROLL = 30;
const BAR_FADE = 14;

export function hairline(inset: number): Stack {
  const line = new View({ frame: { height: 0.5 }, background: (theme) => theme.separator });
  return new Stack({ padding: { leading: inset }, children: [line] });
}

export function heading(text: string): Stack {
  const padding = { leading: PAGE_MARGIN, trailing: PAGE_MARGIN, top: 22, bottom: 10 };
  return new Stack({ padding, children: [new Label({ text, fontSize: 22, fontWeight: 700 })] });
}

/** A tappable row with a line under it, which starts `lineInset` from the leading edge. */
export function row(options: { label: string; children: Container[]; lineInset: number; onPress: () => void }): Button {
  const { label, children, lineInset, onPress } = options;
  const padding = { leading: PAGE_MARGIN, trailing: PAGE_MARGIN, top: 6, bottom: 6 };
  const cells = new Stack({ axis: 'horizontal', gap: 14, align: 'center', padding, children });
  return new Button({ label, variant: 'row', onPress, content: new Stack({ children: [cells, hairline(lineInset)] }) });
}

/** A scrolling page whose large title gives way to a blurred bar. */
export function page(title: string, icon: Texture, children: Container[]): Controller {
  const largeTitle = new Stack({
    padding: { leading: PAGE_MARGIN, trailing: PAGE_MARGIN, bottom: 6 },
    children: [new Label({ text: title, fontSize: 34, fontWeight: 700 })],
  });
  const scroller = new ScrollView({
    label: `${title}List`,
    content: new Stack({ padding: { bottom: 8 }, children: [largeTitle, ...children] }),
  });
  const smallTitle = new Stack({
    flex: 1,
    justify: 'center',
    children: [new Label({ text: title, fontWeight: 600, align: 'center' })],
  });
  const bar = new Stack({
    label: `${title}Bar`,
    frame: { height: 44 },
    material: (theme) => theme.barMaterial,
    children: [smallTitle, hairline(0)],
  });
  const fadeBar = (offset: number): void => {
    bar.alpha = Math.max(0, Math.min(1, offset / BAR_FADE));
    smallTitle.alpha = Math.max(0, Math.min(1, (offset - TITLE_SCROLL) / BAR_FADE));
    bar.eventMode = bar.alpha > 0 ? 'passive' : 'none';
  };
  fadeBar(0);
  scroller.on('scroll', fadeBar);
  return new Controller({ title, icon, content: new DockView({ content: scroller, top: bar }) });
}

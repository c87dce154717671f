import { Label, Stack } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { muted } from '../controls/form.js';

/** A tile with one of the game's own sprites in it. */
export function gemSlot(sprite: Container, text: string): Stack {
  const children = [sprite, new Label({ text, fontSize: 13, color: muted, align: 'center' })];
  return new Stack({
    flex: 1,
    minHeight: 92,
    gap: 8,
    align: 'center',
    justify: 'center',
    cornerRadius: 18,
    background: (theme) => theme.fill,
    children,
  });
}

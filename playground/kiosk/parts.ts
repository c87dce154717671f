import { Button, Label, Stack, type View } from 'pixi-vitrine';

export const MARGIN = 24;

export function mainButton(label: string, title: string, onPress: () => void): Button {
  return new Button({ label, title, variant: 'filled', height: 60, onPress });
}

export function title(text: string, align: 'leading' | 'center' = 'leading'): Label {
  return new Label({ text, align, fontSize: 34, fontWeight: 700, maxLines: 2, accessibility: { role: 'heading' } });
}

/** The caption is also the control's name for a screen reader. */
export function captioned(text: string, control: View): Stack {
  const children = [new Label({ text, fontSize: 19, flex: 1 }), control];
  return new Stack({ axis: 'horizontal', align: 'center', gap: 12, minHeight: 52, children });
}

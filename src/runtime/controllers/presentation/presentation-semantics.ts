import type { Container } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import type { PresentationLayer } from './presentation-layer.js';
import type { PresentationSettings } from './presentation-options.js';

interface Described {
  readonly settings: PresentationSettings;
  readonly role: 'group' | 'dialog';
  readonly coversAll: boolean;
  isModal(): boolean;
  state(): { stays: boolean; title: string; surface: Container };
  tapOutside(): void;
}

/** Tells screen readers what a presentation is, and offers its scrim as a button if a tap there does anything. */
export function describePresentation(layer: PresentationLayer, described: Described): void {
  const { settings, role, coversAll, isModal, state, tapOutside } = described;
  describe(layer, () => {
    const { stays, title, surface } = state();
    const modal = stays && isModal();
    const { strings, host } = layer._environment;
    return {
      role,
      label: title || undefined,
      fallback: strings.dialog,
      hidden: !stays || !host,
      modal,
      states: { modal: (modal && coversAll) || undefined },
      box: surface,
    };
  });
  describe(layer.panel, { unfaded: true });
  describe(layer.scrim, () => {
    const responds = settings.onTapOutside !== null || (settings.dismissOnTapOutside && settings.dismissible);
    if (!responds || !isModal()) return {};
    const label = layer._environment.strings.close;
    return { role: 'button', label, activate: tapOutside, skipped: true, unfaded: true, order: 1 };
  });
}

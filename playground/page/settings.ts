import type { Scene } from '../scenes/scene.js';
import { element } from './gallery.js';

export const SPEEDS = { normal: 1, slow: 0.25, slowest: 0.05, paused: 0 };

/** The first of each is its default. */
const CHOICES = {
  device: ['phone', 'tablet', 'kiosk', 'television'],
  rotation: ['usual', 'turned'],
  theme: ['auto', 'light', 'dark'],
  skin: ['none', 'glass', 'fantasy', 'pixel'],
  direction: ['auto', 'ltr', 'rtl'],
  renderer: ['webgl', 'webgpu', 'canvas'],
  quality: ['glass', 'blur', 'flat'],
  speed: ['normal', 'slow', 'slowest', 'paused'],
  frames: ['hidden', 'shown'],
} as const;

type Key = keyof typeof CHOICES;
export type Settings = { [Each in Key]: (typeof CHOICES)[Each][number] } & { pause(): void };

/** Builds the form. What is chosen goes into the address, so that a link shows the same. */
export function showSettings(scene: Scene, onChange: (key: Key) => void): Settings {
  const query = new URLSearchParams(location.search);
  const settings: Record<string, unknown> = {};
  const choose = (key: Key, value: string): void => {
    settings[key] = element<HTMLSelectElement>(`[name=${key}]`).value = value;
    query.set(key, value);
    history.replaceState(null, '', `?${query}`);
    onChange(key);
  };
  for (const [key, values] of Object.entries(CHOICES) as [Key, readonly string[]][]) {
    const select = Object.assign(document.createElement('select'), {
      name: key,
      onchange: () => choose(key, select.value),
    });
    select.append(...values.map((value) => new Option(value)));
    settings[key] = select.value =
      values.find((value) => value === query.get(key)) ?? (key === 'device' ? scene.device : undefined) ?? values[0]!;
    const label = element('form').appendChild(document.createElement('label'));
    label.append(key[0]!.toUpperCase() + key.slice(1), select);
  }
  return Object.assign(settings, { pause: () => settings.speed !== 'paused' && choose('speed', 'paused') }) as Settings;
}

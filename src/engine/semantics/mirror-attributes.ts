import type { SemanticsNode } from './semantics-tree.js';

const RANGES = new Set(['slider', 'progressbar', 'separator', 'spinbutton']);

/** The text of its element. Whatever has none is named by an attribute. */
export function textOf({ role, name, semantics: { text, value } }: SemanticsNode): string {
  return text !== undefined && (!role || role === 'heading' || role === 'status')
    ? [name, value].filter(Boolean).join(', ')
    : '';
}

/** `tabStop` is `null` for what takes no focus. */
export function attributesOf(entry: SemanticsNode, tabStop: boolean | null): Record<string, string> {
  const { name, semantics } = entry;
  const { value, hint, disabled, states, field, scroll } = semantics;
  const role = entry.role ?? (scroll && tabStop !== null ? 'group' : undefined);
  const ranged = RANGES.has(role ?? '');
  const label = role && !textOf(entry) ? [name, !ranged && value].filter(Boolean).join(', ') : '';
  const aria = {
    ...(role === 'heading' && { level: 2 }),
    ...states,
    label,
    description: hint,
    valuetext: ranged ? value : undefined,
    disabled: disabled || undefined,
  };
  const all = [
    ['role', field ? undefined : role],
    ['tabindex', tabStop === null ? undefined : tabStop ? 0 : -1],
    ...Object.entries(aria).map(([key, each]) => [`aria-${key}`, each]),
  ];
  return Object.fromEntries(
    all.flatMap(([key, each]) => (each === undefined || each === '' ? [] : [[key, String(each)]])),
  ) as Record<string, string>;
}

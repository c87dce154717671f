import { GROUPS, scenes } from '../scenes/index.js';

export const element = <Found extends HTMLElement>(selector: string): Found => document.querySelector(selector)!;

/** A link for each scene, which keeps the settings that are in the address. */
export function showGallery(current: string): void {
  const links = Object.entries(GROUPS).flatMap(([group, members]) => [
    Object.assign(document.createElement('h2'), { textContent: group }),
    ...Object.entries(members).map(([name, { title }]) => {
      const query = new URLSearchParams(location.search);
      query.set('scene', name);
      return Object.assign(document.createElement('a'), {
        href: `?${query}`,
        textContent: title,
        ariaCurrent: name === current ? 'page' : null,
      });
    }),
  ]);
  const menu = element('#menu');
  element('nav').replaceChildren(...links);
  element('#hint').textContent = scenes[current]!.hint;
  menu.onclick = () => menu.setAttribute('aria-expanded', String(menu.getAttribute('aria-expanded') !== 'true'));
}

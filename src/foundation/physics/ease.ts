import { gsap } from 'gsap';
import { reject } from '../core/errors.js';
import type { Ease } from './timing.js';

export function checkEase(subject: string, ease: string | Ease): Ease {
  const parsed: Ease | undefined = typeof ease === 'string' ? gsap.parseEase(ease) : ease;
  return typeof parsed === 'function'
    ? parsed
    : reject(subject, ease, `a gsap ease, such as 'power2.out', or a function`);
}

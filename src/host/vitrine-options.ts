import type { Container, Renderer, Ticker } from 'pixi.js';
import type { StatusBarStyle } from '../controllers/controller.js';
import type { SettingsOptions } from './settings.js';

export interface VitrineOptions extends SettingsOptions {
  /** The host's renderer, initialised. */
  renderer: Renderer;
  /** Drives the clock. Without one, call `update(ms)` before each render. */
  ticker?: Ticker;
  /** Fills the Vitrine. Without one, only what is added to it is drawn, and other input passes through. */
  root?: Container | null;
  /** Says that the host's scene does not change, so blurs are kept until our own views do. Default false. */
  stillScene?: boolean;
  /** The most times in a second that blurs follow the host's scene. Default `Infinity`: on every frame. */
  backdropRate?: number;
  /** Has the arrow keys move the focus, as a television's remote does. Default false. */
  spatialFocus?: boolean;
}

export const INPUTS = ['up', 'down', 'left', 'right', 'confirm', 'back', 'next', 'previous', 'menu'] as const;

/** What a pad or a remote can ask for. */
export type NavigationInput = (typeof INPUTS)[number];

export interface VitrineEvents {
  /** What the screen in front asks for; `null` if it has no wish. */
  statusBarChange: [style: StatusBarStyle | null];
  /** `reset` has run. Clear what the last visitor entered. */
  reset: [];
}

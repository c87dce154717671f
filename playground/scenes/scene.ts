import type { Vitrine } from 'pixi-vitrine';
import type { Application } from 'pixi.js';

export interface Stage {
  readonly app: Application;
  readonly ui: Vitrine;
}

/** What a scene hands back: its own animation, and whatever a test or the console should reach. */
export interface RunningScene {
  update?(ms: number): void;
  /** What its own controls are set to: each key is a call, and its value that call's options. */
  chosen?(): Record<string, object>;
  readonly [name: string]: unknown;
}

export interface Scene {
  readonly title: string;
  /** What to try. */
  readonly hint: string;
  /** The frame that it is first shown in. Default a phone. */
  readonly device?: 'tablet' | 'kiosk' | 'television';
  /** It draws Pixi graphics of its own. */
  readonly antialias?: boolean;
  build(stage: Stage): Promise<RunningScene>;
}

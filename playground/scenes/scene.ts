import type { Vitrine } from 'pixi-vitrine';
import type { Application } from 'pixi.js';

export interface Stage {
  readonly app: Application;
  readonly ui: Vitrine;
}

/** What a scene hands back: its own animation, and whatever a test or the console should reach. */
export interface RunningScene {
  update?(ms: number): void;
  readonly [name: string]: unknown;
}

export interface Scene {
  readonly title: string;
  /** What to try. */
  readonly hint: string;
  /** It needs more room than a phone has. */
  readonly wide?: boolean;
  build(stage: Stage): Promise<RunningScene>;
}

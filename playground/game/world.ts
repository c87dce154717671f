import { Container, type PointData } from 'pixi.js';
import { firefly, gem, GEMS, night, thorn } from './art.js';

const REACH = 30;
const FALL = 0.09;
const SPEED = 0.32;
/** After a sting, in milliseconds. */
const SAFE_FOR = 1500;

interface Falling {
  readonly node: Container;
  /** An index of `GEMS`, or −1 for a thorn. */
  readonly kind: number;
}

/** The game itself, in plain Pixi. A firefly gathers falling gems, and drops them when it meets a thorn. */
export class World extends Container {
  readonly bag = GEMS.map(() => 0);
  readonly upgrades = { wings: 0, magnet: 0 };
  coins = 6;
  readonly player = firefly();
  /** Where the firefly is heading. */
  goal: PointData | undefined;
  readonly #sky = this.addChild(night());
  readonly #falling: Falling[];
  #seed = 11;
  #safeFor = 0;

  constructor(screen: { width: number; height: number }) {
    super({ label: 'World', eventMode: 'static' });
    this.#falling = [0, 0, 0, 1, 1, 2, 2, 3, -1, -1, -1].map((kind, index, all) => {
      const node = this.addChild(kind < 0 ? thorn() : gem(GEMS[kind]!.color));
      node.position.set(
        this.#across(screen.width),
        (((index * 4) % all.length) / all.length) * screen.height * 1.4 - screen.height * 0.75,
      );
      return { node, kind };
    });
    this.addChild(this.player).position.set(screen.width / 2, screen.height * 0.78);
    this.on('pointerdown', ({ global }) => (this.goal = global.clone()));
    this.on('pointermove', ({ global, buttons }) => buttons && (this.goal = global.clone()));
  }

  /** `steer` is the direction of the keys that are down. */
  advance(ms: number, { width, height }: { width: number; height: number }, steer: PointData): void {
    const { player } = this;
    const stride = ms * SPEED * (1 + this.upgrades.wings / 2);
    this.#sky.position.set(width / 2, height / 2);
    if (steer.x || steer.y) this.goal = { x: player.x + steer.x * 40, y: player.y + steer.y * 40 };
    if (this.goal) approach(player, this.goal, stride);
    player.position.set(Math.max(0, Math.min(width, player.x)), Math.max(0, Math.min(height, player.y)));
    this.#safeFor = Math.max(0, this.#safeFor - ms);
    player.alpha = this.#safeFor % 300 > 150 ? 0.3 : 1;
    for (const { node, kind } of this.#falling) {
      const distance = Math.hypot(node.x - player.x, node.y - player.y);
      node.y += ms * FALL;
      node.rotation += ms / (kind < 0 ? 500 : 2600);
      if (kind >= 0 && distance < this.upgrades.magnet * 70) approach(node, player, ms * 0.3);
      if (distance < REACH) this.#meet(kind);
      if (node.y > height + REACH || (distance < REACH && kind >= 0))
        node.position.set(this.#across(width), -REACH - this.#across(height) / 3);
    }
  }

  /** What the bag would sell for. */
  get worth(): number {
    return this.bag.reduce((sum, count, kind) => sum + count * GEMS[kind]!.worth, 0);
  }

  sell(): void {
    this.coins += this.worth;
    this.bag.fill(0);
  }

  #meet(kind: number): void {
    if (kind >= 0) this.bag[kind]!++;
    else if (this.#safeFor === 0) {
      this.bag.fill(0);
      this.#safeFor = SAFE_FOR;
    }
  }

  /** Seeded, so that every run starts alike. */
  #across(length: number): number {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return REACH + ((this.#seed % 1000) / 1000) * (length - 2 * REACH);
  }
}

function approach(node: Container, goal: PointData, stride: number): void {
  const share = Math.min(1, stride / (Math.hypot(goal.x - node.x, goal.y - node.y) || 1));
  node.position.set(node.x + (goal.x - node.x) * share, node.y + (goal.y - node.y) * share);
}

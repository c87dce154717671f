import type { Container, Renderer } from 'pixi.js';
import type { PointerRouter } from '../engine/pointers/pointer-router.js';
import { longestTextureSide } from '../engine/render/gpu/limits.js';
import type { Quality } from '../engine/render/paint/material.js';
import type { BackdropReuse } from '../engine/render/paint/paint.js';
import { ALL_STRINGS, type Strings } from '../engine/semantics/strings.js';
import { ServiceKey, type Services } from '../foundation/core/services.js';
import type { Direction } from '../foundation/layout/geometry.js';
import type { SizeClass } from '../foundation/layout/size-class.js';
import type { Clock } from '../foundation/physics/clock.js';
import { THEMES, type Theme } from './theme.js';

export interface OnScreenKeyboard {
  /** The field that it types into, until it has slid away. */
  readonly field: Container | null;
  /** Moves the focus from a field to the keys. Returns false if the field has none. */
  enter(): boolean;
}

/** The library's own on-screen keyboard, while it is connected. */
export const KEYBOARD = new ServiceKey<OnScreenKeyboard>();

/** Raises the screen of a field that the keyboard hides. The first text field brings it along. */
export const KEYBOARD_LIFT = new ServiceKey<{ follow(field: Container | null, keyboard: number): void }>();

/** With a design size, `scale` is the canvas's units to a layout unit. */
export const DESIGN_SIZE = new ServiceKey<{ readonly scale: number }>();

/** A `Vitrine`, as the views inside it see it. */
export interface HostView extends Container {
  readonly root: Container | null;
  focused: Container | null;
  readonly spatialFocus: boolean;
}

/** What a `Vitrine` does for the views that it runs. */
export interface Host {
  readonly ui: HostView;
  readonly renderer: Renderer;
  readonly services: Services;
  readonly clock: Clock;
  /** `null` for a renderer with no event system. */
  readonly pointers: PointerRouter | null;
  readonly backdrops: BackdropReuse;
  /** Things that are keeping the user from the host's scene. */
  readonly modals: Set<Container>;
  /** How far the on-screen keyboard reaches into `view` from its bottom. */
  keyboardOver(view: Container): number;
  keyboardIsUp(): boolean;
  /** The picture has changed in a way that Pixi cannot see. */
  requestRender(): void;
  /** Reports a change that may lie behind a blur that is being kept. */
  invalidateBackdrops(): void;
  /** Marks the clock dirty when one of these fields, or its value's `_revision`, changes. Returns a function that ends this. */
  watch(target: object, keys: readonly string[]): () => void;
  /** Has the next frames look for changes. */
  markDirty(): void;
  /** Runs `task` once, after the next layout and before the clock next moves. */
  afterLayout(task: () => void): void;
  /** Routes the input of a tree of views. Returns a function that ends this. */
  guard(root: Container): () => void;
  /** Whether the pointer being hit-tested is a finger. */
  touches(): boolean;
  /** Pixi is drawing, so the tree must stay as it is. */
  isRendering(): boolean;
  /** Gives the focus to the first place for it in `node`. Returns false if there is none. */
  focus(node: Container): boolean;
  /** Lays out what has changed, and tells whether a pointer could go down on `node` then. */
  takesInput(node: Container): boolean;
  /** Whether the focus or a press is inside `node`. */
  isInUse(node: Container): boolean;
  /** `node` no longer stands for what it did: presses on it end, and the focus leaves it and does not come back. */
  release(node: Container): void;
  /** Whether keys or a pad are in use, rather than a pointer. */
  focusVisible(): boolean;
  /** Whether a remote or a pad is in use, whose focus can rest on a field without editing it. */
  isSteered(): boolean;
}

export type Appearance = 'appearing' | 'appeared' | 'disappearing' | 'disappeared';

/** Tells the controllers inside something whether it is on screen. */
export interface Presence {
  readonly appearance: Appearance;
  readonly followers: Set<{ follow(): void }>;
}

/** All that a view inherits. It is immutable: a change is a new one, passed down the tree. */
export interface Environment {
  readonly host: Host | null;
  readonly presence: Presence | null;
  readonly theme: Theme;
  readonly direction: Direction;
  readonly sizeClass: SizeClass;
  /** Device pixels to a layout unit; 0 while that is unknown. */
  readonly pixelRatio: number;
  /** In pixels: the largest texture that the renderer takes. */
  readonly longestTextureSide: number;
  readonly reducedMotion: boolean;
  readonly textScale: number;
  readonly strings: Strings;
  readonly quality: Quality;
  /** Goes up when a font arrives, so that text is measured again. */
  readonly fontEpoch: number;
  /** What a presentation's own button takes from the trailing end of a top bar. */
  readonly reservedCorner: number;
  /** What a split view's sidebar button takes from the leading end. */
  readonly reservedLeading?: number;
}

export const DETACHED: Environment = {
  host: null,
  presence: null,
  theme: THEMES.light,
  direction: 'ltr',
  sizeClass: { width: 'compact', height: 'regular' },
  pixelRatio: 0,
  longestTextureSide: Infinity,
  reducedMotion: false,
  textScale: 1,
  strings: ALL_STRINGS,
  quality: 'glass',
  fontEpoch: 0,
  reservedCorner: 0,
};

type Provider = () => Environment;

const ambients = new WeakMap<Renderer, { providers: Provider[]; bare: Environment }>();

function ambientOf(renderer: Renderer): { providers: Provider[]; bare: Environment } {
  let ambient = ambients.get(renderer);
  if (!ambient) ambients.set(renderer, (ambient = { providers: [], bare: DETACHED }));
  return ambient;
}

let drawing: WeakRef<Renderer> | undefined;

/** Call as a tree of views is about to be drawn. */
export function noteDrawing(renderer: Renderer): void {
  if (drawing?.deref() !== renderer) drawing = new WeakRef(renderer);
}

/** The renderer that is drawing views, or that last did. */
export function drawingRenderer(): Renderer | undefined {
  return drawing?.deref();
}

let latest: WeakRef<{ providers: Provider[] }> | undefined;
const unhosted = new WeakMap<Environment, Environment>();

/** For a view that is measured before anything draws it: the look that it will most likely inherit, with no host. */
export function likelyEnvironment(): Environment {
  const ambient = latest?.deref()?.providers[0]?.();
  if (!ambient) return DETACHED;
  if (!unhosted.has(ambient)) unhosted.set(ambient, { ...ambient, host: null, presence: null });
  return unhosted.get(ambient)!;
}

/** Offers an environment to views that stand in the host's own containers. Returns a function that ends this. */
export function provideAmbient(renderer: Renderer, provider: Provider): () => void {
  const ambient = ambientOf(renderer);
  ambient.providers.push(provider);
  latest = new WeakRef(ambient);
  return () => {
    ambient.providers = ambient.providers.filter((other) => other !== provider);
  };
}

export function hasAmbient(renderer: Renderer): boolean {
  return ambientOf(renderer).providers.length > 0;
}

/** The environment of the renderer's first `Vitrine`, or else one with no clock and no gestures. */
export function ambientEnvironment(renderer: Renderer): Environment {
  const ambient = ambientOf(renderer);
  if (ambient.providers[0]) return ambient.providers[0]();
  if (ambient.bare.pixelRatio !== renderer.resolution)
    ambient.bare = { ...DETACHED, pixelRatio: renderer.resolution, longestTextureSide: longestTextureSide(renderer) };
  return ambient.bare;
}

import { findLast, lastOf, sameItems } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import {
  checkDetents,
  findDetent,
  followsContent,
  heightOf,
  type Detent,
  type DetentSpace,
} from '../../foundation/layout/detents.js';
import { snap, snapUp } from '../../foundation/layout/geometry.js';
import {
  frontControllers,
  preferredSizeOf,
  topScreenOf,
  visibleControllers,
} from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { Room } from '../../runtime/controllers/presentation/pose.js';
import type { GrabberStyle } from '../../views/controls/grabber.js';
import { mainScrollable } from '../../views/scroll/scrollable.js';
import type { DetentList } from './detents/detent-model.js';
import type { Chrome, SheetFace } from './sheet-face.js';
import { extentOf, fillsRoom, isVertical, trackOf, type Track } from './sheet-geometry.js';
import type { SheetSettings } from './sheet-options.js';
import { stripFor } from './sheet-view.js';

/** What a sheet's options and content come to in its present room. */
export interface SheetMetrics extends DetentList {
  readonly track: Track;
  /** The extent up to which there is no scrim; `null` if there always is. */
  readonly undimmed: number | null;
  readonly chrome: Chrome;
  readonly grabber: GrabberStyle | null;
  readonly rigidHeight: number;
  /** The room is not that of the measurement before. */
  readonly resized: boolean;
}

/** Enough of any sheet to take hold of. */
const LEAST_HEIGHT = 20;
/** Makes a navigation bar as tall as iOS has it in a sheet. */
const BAR_STRIP = 12;

function spaceOf(track: Track, chrome: number, content: number): DetentSpace {
  const { breadth, heights } = track;
  return {
    available: isVertical(track.edge)
      ? { width: breadth, height: heights.large }
      : { width: heights.large, height: breadth },
    heights: { ...heights, header: Math.max(LEAST_HEIGHT, chrome), content: chrome + content },
  };
}

/** A scroll view of a fixed height does not give way when the sheet is short. */
export function scrollsItself(screen: Controller): boolean {
  const scrollable = mainScrollable(screen);
  return scrollable !== null && scrollable._node.fixed.height === undefined;
}

/** Throws if a function among `detents` gives no number in this room. */
export function tryDetents(subject: string, detents: readonly Detent[], settings: SheetSettings, room: Room): void {
  const space = spaceOf(trackOf(settings, room), 0, 0);
  detents.forEach((detent, index) => heightOf(`${subject}[${index}]`, detent, space));
}

/** Measures a sheet. It is asked on every frame, since content, headers and screens' detents change unannounced. */
export class SheetMeasurer {
  readonly #settings: SheetSettings;
  readonly #controllerNow: () => Controller;
  readonly #face: SheetFace;
  readonly #heedsScreens: boolean;
  /** Screens' lists as they were given, and checked; `null` for a wrong one, which is reported once. */
  #checked: { given: unknown; detents: readonly Detent[] | null } | undefined;
  /** The detent that `undimmedThrough` last named, for a list that lacks it. */
  #undimmed: Detent | undefined;
  #room: readonly unknown[] = [];
  #rest: readonly unknown[] = [];

  constructor(options: {
    settings: SheetSettings;
    controller: () => Controller;
    face: SheetFace;
    heedsScreens: boolean;
  }) {
    this.#settings = options.settings;
    this.#controllerNow = options.controller;
    this.#face = options.face;
    this.#heedsScreens = options.heedsScreens;
  }

  get #controller(): Controller {
    return this.#controllerNow();
  }

  /** Makes the next measurement afresh. */
  invalidate(): void {
    this.#rest = [];
  }

  /** `null` if nothing has changed. */
  take(room: Room): SheetMetrics | null {
    const settings = this.#settings;
    const screens = frontControllers(this.#controller);
    const { detents, source } = this.#detentsOf(visibleControllers(this.#controller));
    const asked =
      settings.width === 'content'
        ? preferredSizeOf(this.#controller, { width: room.size.width, height: Infinity }).width || null
        : settings.width;
    const track = trackOf(settings, room, asked);
    const vertical = isVertical(track.edge);
    const shown = settings.grabber === 'auto' ? detents.length > 1 && settings.dragFrom !== 'none' : settings.grabber;
    const grabber = shown ? settings.grabberStyle : null;
    const barred = track.edge === 'bottom' && topScreenOf(this.#controller) !== this.#controller;
    const strip = Math.max(stripFor(grabber), barred ? BAR_STRIP : 0);
    const { top, right, bottom, left } = this.#face._node.padding;
    const width = Math.max(0, (vertical ? track.breadth : track.heights.large) - left - right);
    const chrome = { strip, ...this.#face.measureChrome(width, track.edge === 'bottom' ? strip : 0) };
    const available = vertical ? { width, height: Infinity } : { width, height: track.breadth };
    const wanted = detents.some(followsContent)
      ? preferredSizeOf(this.#controller, available)
      : { width: 0, height: 0 };
    const rigidHeight = vertical && wanted.height > 0 && !scrollsItself(lastOf(screens)!) ? wanted.height : 0;

    const { pixelRatio } = this.#controller._environment;
    const roomValues = [room.size.width, room.size.height, ...Object.values(room.safeArea), room.keyboard, pixelRatio];
    const rest = [
      detents,
      source,
      track.breadth,
      ...Object.values(chrome),
      wanted.width,
      wanted.height,
      rigidHeight,
      top + left,
    ];
    const resized = !sameItems(roomValues, this.#room);
    if (!resized && sameItems(rest, this.#rest)) return null;
    this.#room = roomValues;
    this.#rest = rest;

    const space = vertical
      ? spaceOf(track, strip + chrome.header + chrome.footer + top + bottom, wanted.height)
      : spaceOf(track, strip + left + right, wanted.width);
    const longest = snap(track.longest, pixelRatio);
    const fills = fillsRoom(settings, room);
    const measure = (detent: Detent, index: number): number => {
      const height = guarded(() => heightOf(`sheet: detents[${index}]`, detent, space)) ?? space.heights.large;
      const extent = extentOf(track, height);
      return fills || extent === track.longest ? longest : Math.min(longest, snapUp(extent, pixelRatio));
    };
    const extents = detents.map(measure);
    const key = settings.undimmedThrough;
    const lists = typeof key === 'number' ? [settings.detents] : [detents, settings.detents];
    this.#undimmed =
      key === null ? undefined : (lists.map((list) => list[findDetent(list, key)]).find(Boolean) ?? this.#undimmed);
    const undimmed = this.#undimmed ? (extents[detents.indexOf(this.#undimmed)] ?? measure(this.#undimmed, 0)) : null;
    return { track: { ...track, longest }, detents, source, extents, undimmed, chrome, grabber, rigidHeight, resized };
  }

  #detentsOf(screens: readonly Controller[]): Pick<SheetMetrics, 'detents' | 'source'> {
    const source = this.#heedsScreens ? findLast(screens, (screen) => screen.sheetDetents) : undefined;
    const given = source?.sheetDetents;
    if (given && given !== this.#checked?.given)
      this.#checked = { given, detents: guarded(() => checkDetents('Controller: sheetDetents', given)) ?? null };
    const detents = given && this.#checked?.detents;
    return detents ? { detents, source: source! } : { detents: this.#settings.detents, source: null };
  }
}

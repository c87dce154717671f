import { checkFunction, checkKeys } from '../../foundation/core/checks.js';
import { guarded, reject, reportingOnce } from '../../foundation/core/errors.js';
import { PopupContainer } from './popup-container.js';

export interface MediaSessionOptions {
  /** The item's length, in milliseconds. With it, the browser shows the item's progress. Default none. */
  duration?: () => number;
  /** Asked whenever the item or the picture has changed, as it does when a play button turns to pause. */
  playing?: () => boolean;
  /** For the browser's play button. Default none. */
  onPlay?: () => void;
  /** For the browser's pause button. Default none. */
  onPause?: () => void;
  /** With a progress from 0 to 1. It needs `duration`. Default none. */
  onSeek?: (progress: number) => void;
  /** Default a turn of the page, if there is a data source. */
  onPrevious?: () => void;
  /** Default a turn of the page, if there is a data source. */
  onNext?: () => void;
}

type Handlers = Partial<Record<MediaSessionAction, MediaSessionActionHandler | undefined>>;

const KEYS = ['duration', 'playing', 'onPlay', 'onPause', 'onSeek', 'onPrevious', 'onNext'] as const;

/** Keeps the browser's media controls in step with a popup's item. Returns a function that ends this. */
export function syncMediaSession(popup: PopupContainer, options: MediaSessionOptions = {}): () => void {
  if (!(popup instanceof PopupContainer)) reject('syncMediaSession: the popup', popup, 'a PopupContainer');
  checkKeys('syncMediaSession: options', options, KEYS);
  for (const key of KEYS) checkFunction(`syncMediaSession: ${key}`, options[key] ?? null);
  const session = typeof navigator === 'undefined' ? undefined : navigator.mediaSession;
  if (!session) return () => {};
  const { duration, playing, onPlay, onPause, onSeek } = options;
  const { onPrevious = () => void popup.turnPage(-1), onNext = () => void popup.turnPage(1) } = options;
  const seek = ({ seekTime = 0 }: MediaSessionActionDetails): void => onSeek!((seekTime * 1000) / duration!());
  /** A browser shows a button for each action that has a handler. */
  const handlersNow = (): Handlers => ({
    play: onPlay,
    pause: onPause,
    previoustrack: options.onPrevious || popup.dataSource ? onPrevious : undefined,
    nexttrack: options.onNext || popup.dataSource ? onNext : undefined,
    seekto: onSeek && duration && seek,
  });
  let offered: Handlers = {};
  const offer = (handlers: Handlers): void => {
    for (const action of Object.keys({ ...offered, ...handlers }) as MediaSessionAction[]) {
      const handler = handlers[action];
      if (handler === offered[action]) continue;
      const run = (details: MediaSessionActionDetails): void => {
        guarded(() => handler?.(details));
        popup._environment.host?.markDirty();
      };
      try {
        session.setActionHandler(action, handler ? run : null);
      } catch {
        // A browser throws for an action that it has no control for.
      }
    }
    offered = handlers;
  };

  const told = { metadata: '', position: '' };
  const follow = reportingOnce((): void => {
    offer(handlersNow());
    const { item, popupContent } = popup;
    // The browser loads artwork by itself, so only a URL will do.
    const src = typeof item?.image === 'string' && !item.image.trimStart().startsWith('<') ? item.image : null;
    const metadata = popupContent && {
      title: item?.title || popupContent.title,
      artist: item?.subtitle ?? '',
      artwork: src ? [{ src }] : [],
    };
    if (JSON.stringify(metadata) !== told.metadata) {
      told.metadata = JSON.stringify(metadata);
      session.metadata = metadata && new MediaMetadata(metadata);
    }
    const state = !popupContent || !playing ? 'none' : playing() ? 'playing' : 'paused';
    if (state !== session.playbackState) session.playbackState = state;
    const seconds = item && item.progress !== null ? (duration?.() ?? 0) / 1000 : 0;
    const position =
      seconds > 0 && seconds < Infinity
        ? { duration: seconds, position: Math.floor(seconds * item!.progress!) }
        : undefined;
    if (String(JSON.stringify(position)) === told.position) return;
    told.position = String(JSON.stringify(position));
    session.setPositionState(position);
  });
  const stop = (): void => {
    if (!popup._watchers.delete(follow)) return;
    popup.off('destroyed', stop);
    offer({});
    Object.assign(session, { metadata: null, playbackState: 'none' }).setPositionState();
  };
  popup._watchers.add(follow);
  popup.once('destroyed', stop);
  follow();
  return stop;
}

import { checkBoolean } from '../../foundation/core/checks.js';
import { option } from '../../foundation/core/options.js';

// What a controller asks of the containers and styles around it. They declare the types of their own fields.
// The keys are listed here, since a controller must accept them in an app that imports none of those.

export const ITEM_OPTIONS = {
  /** Hides a popup bar while this controller is on show. Default false. */
  hidesPopupBar: option(false, checkBoolean),
};

/** Plain fields, so that a subclass may compute them in getters. Nothing announces their changes, so they are watched. */
export const ITEM_FIELDS = ['navigationItem', 'popupItem', 'sheetDetents'];
export const WATCHED_FIELDS = [...ITEM_FIELDS, 'popupDock', 'customBarOptions'];

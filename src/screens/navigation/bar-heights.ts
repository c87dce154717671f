/** Inside the safe area, by the height's size class. */
export const ROW_HEIGHTS = { regular: { bar: 44, toolbar: 49 }, compact: { bar: 36, toolbar: 36 } };

export const SOAK_CANVAS = { width: 160, height: 260, resolution: 1 };

/** Of the bytes in textures, canvases and bitmaps: two photos, by which the contents of the image budget may differ. */
export const MOST_BYTE_GROWTH = 300_000;

/** Runs more cycles, and returns what is held after a garbage collection. */
export async function soakFor(page, cdp, cycles) {
  await page.evaluate((count) => (window.soak ??= prepareSoak()).run(count), cycles);
  // The browser lets go of elements only after it has drawn the page without them.
  for (let round = 0; round < 3; round++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await cdp.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners: listeners } = await cdp.send('Memory.getDOMCounters');
  const { usedSize: heap } = await cdp.send('Runtime.getHeapUsage');
  const timelines = await countTimelines(cdp);
  const bytes = await page.evaluate(() => soak.bytes());
  return { heap, bytes, counts: { ...(await page.evaluate(() => soak.counts())), nodes, listeners, timelines } };
}

/** Ours are kept off gsap's global timeline, so they are looked for on the heap. A timeline is thenable: never await one. */
async function countTimelines(cdp) {
  const objectGroup = 'timelines';
  const { result } = await cdp.send('Runtime.evaluate', { expression: 'gsap.core.Timeline.prototype', objectGroup });
  const { objects } = await cdp.send('Runtime.queryObjects', { prototypeObjectId: result.objectId, objectGroup });
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  return Number(objects.description.match(/\d+/));
}

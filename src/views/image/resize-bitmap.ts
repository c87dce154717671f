// `createImageBitmap` decodes off the main thread, but resizes on the thread that calls it. So a worker calls it.
import type { Size } from '../../foundation/layout/geometry.js';

const WORKER = `
  onmessage = ({ data: [bitmap, options], ports: [port] }) =>
    createImageBitmap(bitmap, options)
      .then((resized) => port.postMessage(resized, [resized]), () => port.postMessage(null))
      .then(() => bitmap.close());
  postMessage('ready');`;

let started: Promise<Worker | null> | undefined;

/** `null` under a content security policy that allows no worker from a blob. */
function startWorker(): Promise<Worker | null> {
  const url = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
  return new Promise<Worker>((resolve, reject) => {
    const worker = new Worker(url);
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  })
    .catch(() => null)
    .finally(() => URL.revokeObjectURL(url));
}

/** Closes `bitmap`. */
export async function resizeBitmap(bitmap: ImageBitmap, { width, height }: Size): Promise<ImageBitmap> {
  const options = { resizeWidth: width, resizeHeight: height };
  const worker = await (started ??= startWorker());
  if (!worker) return createImageBitmap(bitmap, options).finally(() => bitmap.close());
  const { port1, port2 } = new MessageChannel();
  worker.postMessage([bitmap, options], [bitmap, port2]);
  const { data } = await new Promise<MessageEvent<ImageBitmap | null>>((resolve) => (port1.onmessage = resolve));
  port1.close();
  if (!data) throw new Error('the browser could not reduce it');
  return data;
}

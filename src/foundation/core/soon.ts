/** Returns a function that has `task` run once the present work is over, however often it is called until then. */
export function soon(task: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      task();
    });
  };
}

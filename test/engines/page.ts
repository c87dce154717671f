// The browser tests' page, which asks the test's own server what to run.
import { exposeGlobals } from '../support/page/globals.ts';

exposeGlobals();
window.problems = [];
addEventListener('error', ({ message }) => problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
for (const level of ['error', 'warn']) console[level] = (...parts) => problems.push(parts.join(' '));

// Real events carry the real time, so on a fast machine a test's drag would be a fling. These come 100 ms apart.
let time = 0;
const restamp = (event) =>
  event.isTrusted &&
  Object.defineProperties(event, { timeStamp: { value: (time += 100) }, getCoalescedEvents: { value: () => [] } });
for (const type of ['pointerdown', 'pointermove', 'pointerup']) addEventListener(type, restamp, true);

async function serve() {
  for (let result = {}; ;) {
    const { id, code } = await (await fetch('/next', { method: 'POST', body: JSON.stringify(result) })).json();
    try {
      result = { id, value: await (0, eval)(code) };
      JSON.stringify(result);
    } catch (error) {
      result = { id, error: `${error}\n${error.stack}` };
    }
  }
}

void serve();

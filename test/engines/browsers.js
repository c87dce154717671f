// Starts each engine on a page, and gives it a real mouse and real keys: `move`, `button`, `wheel` and `type`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROGRAMS } from '../../scripts/engines.js';

export const TITLE = 'Vitrine engine page';

/** Input through the X server, as from a person's own devices. */
export async function windowInput(desktop, page) {
  await page.run(() => void addEventListener('pointermove', (event) => (window.lastMove = event), true));
  await desktop.focusWindow(TITLE);
  // The page's corner lies under the browser's own bars, and moves while the window opens. So five readings must agree.
  let origin;
  for (let [turn, agreed] = [0, 0]; agreed < 5; turn++) {
    const [x, y] = [300 + ((turn * turn) % 53), 400 + (turn % 7)];
    await desktop.xdotool('mousemove', x, y, 'sleep', 0.05);
    const seen = await page.run(() => innerHeight > 800 && window.lastMove && [lastMove.clientX, lastMove.clientY]);
    const reading = seen && [Math.round(x - seen[0]), Math.round(y - seen[1])];
    agreed = reading && String(reading) === String(origin) ? agreed + 1 : 0;
    origin = reading;
  }
  return {
    move: ({ x, y }) => desktop.xdotool('mousemove', Math.round(origin[0] + x), Math.round(origin[1] + y)),
    button: (down) => desktop.xdotool(down ? 'mousedown' : 'mouseup', 1),
    wheel: () => desktop.xdotool('click', 5),
    type: (text) => desktop.xdotool('type', text),
  };
}

async function webkit(desktop, page) {
  await desktop.startDisplay();
  await desktop.startBus();
  desktop.start(PROGRAMS.webkit.find(), [page.url], {
    env: { NO_AT_BRIDGE: '1', GIO_USE_VFS: 'local', GTK_USE_PORTAL: '0' },
  });
  return windowInput(desktop, page);
}

const FIREFOX_PREFERENCES = {
  'webgl.force-enabled': true,
  'browser.aboutwelcome.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.preonboarding.enabled': false,
  'termsofuse.bypassNotification': true,
  'datareporting.policy.dataSubmissionEnabled': false,
  // It would otherwise look for updates and settings on the network. The loopback address needs no look-up.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
};

const firefox = (name) => async (desktop, page) => {
  await desktop.startDisplay();
  const profile = join(desktop.home, 'profile');
  mkdirSync(profile);
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  desktop.start(PROGRAMS[name].find(), ['--no-remote', '--profile', profile, page.url]);
  return windowInput(desktop, page);
};

/** This build has no window, so its input goes through the DevTools protocol, in messages that end with a zero byte. */
async function oldChromium(desktop, page) {
  const args = [
    '--headless',
    '--no-sandbox',
    '--no-zygote',
    '--use-gl=swiftshader',
    '--window-size=900,900',
    '--disable-background-networking',
  ];
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'];
  const [, , , requests, replies] = desktop.start(
    PROGRAMS['chromium-86'].find(),
    [...args, '--remote-debugging-pipe', page.url],
    { stdio },
  ).stdio;
  const waiting = [];
  let unread = '';
  replies
    .on('error', () => {})
    .on('data', (chunk) => {
      const messages = (unread + chunk).split('\0');
      unread = messages.pop();
      for (const { id, result } of messages.map((message) => JSON.parse(message))) waiting[id]?.(result);
    });
  requests.on('error', () => {});
  const send = (method, params, sessionId) =>
    new Promise((resolve) =>
      requests.write(`${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`),
    );
  await page.run(() => {});
  const { targetId } = (await send('Target.getTargets')).targetInfos.find(({ type }) => type === 'page');
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  const state = { x: 0, y: 0, button: 'none', buttons: 0 };
  const mouse = (type, more) => send('Input.dispatchMouseEvent', { type, ...state, ...more }, sessionId);
  return {
    move: ({ x, y }) => mouse('mouseMoved', Object.assign(state, { x, y })),
    button(down) {
      Object.assign(state, { button: down ? 'left' : 'none', buttons: Number(down) });
      return mouse(down ? 'mousePressed' : 'mouseReleased', { button: 'left', clickCount: 1 });
    },
    wheel: () => mouse('mouseWheel', { deltaX: 0, deltaY: 120 }),
    async type(text) {
      for (const key of text) await send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key }, sessionId);
    },
  };
}

/** `agent` is what the engine's user agent must match, so that no other browser stands in for it unnoticed. */
export const BROWSERS = {
  webkit: { start: webkit, agent: /AppleWebKit\/605/ },
  firefox: { start: firefox('firefox'), agent: /Firefox\// },
  'firefox-115': { start: firefox('firefox-115'), agent: /Firefox\/115\./ },
  'chromium-86': { start: oldChromium, agent: /Chrome\/86\./ },
};

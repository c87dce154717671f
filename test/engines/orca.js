import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { PROGRAMS } from '../../scripts/engines.js';
import { findBrowser } from '../../scripts/find-browser.js';
import { chromiumArguments } from '../support/launch.js';
import { TITLE, windowInput } from './browsers.js';

/** Orca runs this file as it starts. Its log would otherwise reach the disk only in large pieces. */
const CUSTOMIZATIONS = 'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n';

/** Does what a screen reader's own "click" does: the default action of the element with this name. */
const PRESS = `
import sys, pyatspi
is_page = lambda each: each.getRole() == pyatspi.ROLE_DOCUMENT_WEB and each.name == '${TITLE}'
page = pyatspi.findDescendant(pyatspi.Registry.getDesktop(0), is_page)
found = pyatspi.findDescendant(page, lambda each: each.name == sys.argv[1])
found.queryAction().doAction(0)`;

/** Starts Orca, and then Chromium with a window. Orca runs outside the test's clock, so its words are waited for. */
export async function startOrca(desktop, page) {
  await desktop.startDisplay();
  await desktop.startBus();
  // With no speech server, Orca still logs every word.
  Object.assign(desktop.env, { ACCESSIBILITY_ENABLED: '1', GSETTINGS_BACKEND: 'memory', SPEECHD_CMD: '/bin/false' });
  const [settings, log] = [join(desktop.home, '.local/share/orca'), join(desktop.home, 'orca.log')];
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, 'orca-customizations.py'), CUSTOMIZATIONS);
  writeFileSync(log, '');
  const spoken = () =>
    Array.from(readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm), ([, words]) =>
      words.trim(),
    );
  const patience = { timeout: 20_000, interval: 50 };

  desktop.start(PROGRAMS.atSpi.find(), ['--launch-immediately']);
  await vi.waitFor(
    () => desktop.run('dbus-send', '--print-reply', '--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'),
    patience,
  );
  desktop.start(PROGRAMS.orca.find(), [`--debug-file=${log}`, '-d', 'braille']);
  await vi.waitUntil(() => spoken().join().includes('Screen reader on'), patience);
  const window = [
    '--force-renderer-accessibility',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-sync',
    '--password-store=basic',
  ];
  desktop.start(await findBrowser(), [
    ...chromiumArguments(),
    ...window,
    `--user-data-dir=${join(desktop.home, 'profile')}`,
    page.url,
  ]);
  await windowInput(desktop, page);

  let heard = 0;
  return {
    /** All that it has said since the last key, in one line. */
    said: () => spoken().slice(heard).join(' | '),
    forget: () => void (heard = spoken().length),
    press: (name) => desktop.run('/usr/bin/python3', '-c', PRESS, name),
    patience,
  };
}

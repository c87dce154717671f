// Finds the other browsers and the screen reader that the engine tests run, and installs those that are missing.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { findOnPath } from './find-browser.js';
import { installDebianPackages } from './system-packages.js';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'pixi-vitrine');
/** No distribution still has a Chromium this old. This package holds a headless build of it for x64 Linux. */
const OLD_CHROMIUM = {
  spec: 'chrome-aws-lambda@5.3.1',
  sha512: 'KklZTy2p2U/86cCh1hKL3PGDqoirQCAg7uejvNIn0rDBkWj4Su4GOjYMRVB3kthLwmnWhh3x63RDBTCAaQ9Q3Q==',
};

const existing = (...paths) => paths.find((path) => existsSync(path));
const inLibraries = (...paths) =>
  existing(
    ...['/usr/lib', '/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)].flatMap((folder) =>
      paths.map((path) => join(folder, path)),
    ),
  );

function unpackOldChromium() {
  const folder = join(CACHE, 'chromium-86');
  const run = (command, args, options) => execFileSync(command, args, { cwd: folder, ...options });
  mkdirSync(join(folder, 'swiftshader'), { recursive: true });
  const tarball = run('npm', ['pack', '--silent', OLD_CHROMIUM.spec], { encoding: 'utf8' }).trim();
  if (
    createHash('sha512')
      .update(readFileSync(join(folder, tarball)))
      .digest('base64') !== OLD_CHROMIUM.sha512
  )
    throw new Error(`${OLD_CHROMIUM.spec} is not the file that it should be.`);
  run('tar', ['xzf', tarball, 'package/bin']);
  const unpacked = (name) => brotliDecompressSync(readFileSync(join(folder, 'package/bin', `${name}.br`)));
  run('tar', ['xf', '-', '-C', 'swiftshader'], { input: unpacked('swiftshader.tar') });
  writeFileSync(join(folder, 'chromium'), unpacked('chromium'), { mode: 0o755 });
  for (const leftover of [tarball, 'package']) rmSync(join(folder, leftover), { recursive: true });
}

function installOldFirefox() {
  const args = [
    'create',
    '-y',
    '-q',
    '-p',
    join(CACHE, 'firefox-115'),
    '--override-channels',
    '-c',
    'conda-forge',
    'firefox=115',
  ];
  execFileSync('micromamba', args, { stdio: 'inherit' });
}

/** How to find each program, and the Debian packages or the function that provide it. */
export const PROGRAMS = {
  xvfb: { find: () => findOnPath(['Xvfb']), packages: ['xvfb'] },
  xdotool: { find: () => findOnPath(['xdotool']), packages: ['xdotool'] },
  mesa: {
    find: () => inLibraries('dri/swrast_dri.so') && inLibraries('libEGL.so.1') && inLibraries('libGLESv2.so.2'),
    packages: ['libgl1-mesa-dri', 'libegl1', 'libgles2'],
  },
  dbus: { find: () => findOnPath(['dbus-daemon']), packages: ['dbus-x11'] },
  atSpi: { find: () => inLibraries('at-spi-bus-launcher'), packages: ['at-spi2-core'] },
  orca: { find: () => findOnPath(['orca']), packages: ['orca', 'speech-dispatcher', 'procps', 'x11-xkb-utils'] },
  webkit: {
    find: () => inLibraries('webkit2gtk-4.1/MiniBrowser', 'webkit2gtk-4.0/MiniBrowser'),
    packages: ['webkit2gtk-driver'],
  },
  firefox: {
    find: () => process.env.VITRINE_FIREFOX ?? findOnPath(['firefox', 'firefox-esr']),
    packages: ['firefox-esr'],
  },
  dbusGlib: { find: () => inLibraries('libdbus-glib-1.so.2'), packages: ['libdbus-glib-1-2'] },
  'firefox-115': {
    find: () => existing(join(CACHE, 'firefox-115/bin/FirefoxApp/firefox')),
    install: installOldFirefox,
    advice: "conda-forge's firefox 115, for which micromamba must be on the PATH",
  },
  'chromium-86': {
    find: () => existing(join(CACHE, 'chromium-86/chromium')),
    install: unpackOldChromium,
    advice: `the npm package ${OLD_CHROMIUM.spec}, which needs x64 Linux`,
  },
};

const WINDOW = ['xvfb', 'xdotool', 'mesa'];
const NEEDS = {
  webkit: [...WINDOW, 'dbus', 'webkit'],
  firefox: [...WINDOW, 'firefox'],
  // Debian's Firefox brings the other libraries that this one needs too.
  'firefox-115': [...WINDOW, 'firefox', 'dbusGlib', 'firefox-115'],
  'chromium-86': ['chromium-86'],
  orca: [...WINDOW, 'dbus', 'atSpi', 'orca'],
};

/** Those named in `VITRINE_ENGINES`, or else all. The old Firefox is among all only where it can be installed. */
export function chosenEngines(named = process.env.VITRINE_ENGINES) {
  const canHaveOldFirefox = PROGRAMS['firefox-115'].find() ?? findOnPath(['micromamba']);
  const engines = named
    ? named.split(',')
    : Object.keys(NEEDS).filter((name) => name !== 'firefox-115' || canHaveOldFirefox);
  const unknown = engines.find((name) => !(name in NEEDS));
  if (unknown) throw new Error(`There is no engine "${unknown}". Choose from ${Object.keys(NEEDS).join(', ')}.`);
  return engines;
}

/** Throws, naming what to install, if something is still missing afterwards. */
export function installEngines(engines) {
  if (process.platform !== 'linux') throw new Error('The engine tests need Linux.');
  const missing = () =>
    [...new Set(engines.flatMap((engine) => NEEDS[engine]))]
      .map((name) => PROGRAMS[name])
      .filter(({ find }) => !find());
  const packages = missing().flatMap((program) => program.packages ?? []);
  if (packages.length > 0) installDebianPackages(packages);
  for (const { install } of missing()) {
    try {
      install?.();
    } catch (error) {
      console.error(error.message);
    }
  }
  const wanted = missing().map((program) => program.advice ?? `Debian's ${program.packages.join(', ')}`);
  if (wanted.length > 0)
    throw new Error(`The engine tests need these, or their equivalents:\n- ${wanted.join('\n- ')}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const args = process.argv.slice(2);
  try {
    const engines = chosenEngines(args.filter((arg) => !arg.startsWith('--')).join() || undefined);
    installEngines(engines);
    const env = {
      ...process.env,
      VITRINE_ENGINES: engines.join(),
      ...(args.includes('--short') && { VITRINE_SHORT: '1' }),
    };
    console.log(`Testing in ${engines.join(', ')}.`);
    execFileSync('npx', ['vitest', 'run', '--project', 'engines', '--no-file-parallelism'], { env, stdio: 'inherit' });
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

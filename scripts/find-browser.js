import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export const BROWSER_CACHE = process.env.PUPPETEER_CACHE_DIR ?? join(homedir(), '.cache', 'puppeteer');

const SETTINGS = ['VITRINE_BROWSER', 'PUPPETEER_EXECUTABLE_PATH', 'CHROME_PATH'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser named in a setting, else one on the PATH, else one that Puppeteer has downloaded. */
export async function findBrowser() {
  const setting = SETTINGS.find((name) => process.env[name]);
  if (setting) {
    const named = process.env[setting];
    const path = existsSync(named) ? named : findOnPath([named]);
    if (!path) throw new Error(`${setting} is "${named}", but there is no such browser. Correct it or unset it.`);
    return path;
  }
  const onPath = findOnPath(NAMES);
  if (onPath) return onPath;
  const { getInstalledBrowsers } = await import('@puppeteer/browsers');
  const downloaded = await getInstalledBrowsers({ cacheDir: BROWSER_CACHE });
  return downloaded.find(({ browser }) => browser === 'chrome')?.executablePath;
}

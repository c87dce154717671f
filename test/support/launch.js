import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../scripts/find-browser.js';

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const SOFTWARE_WEBGPU = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
];
/** 2D canvases then live in the GPU process, as they do on a real device. */
const GPU_CANVAS = ['--ignore-gpu-blocklist', '--enable-gpu-rasterization', '--enable-gpu'];
const SAME_PIXELS = ['--font-render-hinting=none', '--disable-lcd-text', '--force-color-profile=srgb'];
/** Chromium would start a process for its suggestions, even when headless. */
const NO_ADDRESS_BAR = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup';
const QUIET = ['--disable-quic', '--disable-component-update', '--mute-audio', NO_ADDRESS_BAR];

/** Always in software, so that baselines are the same on a machine with a GPU. */
export function chromiumArguments({ webgpu = false, software = true, acceleratedCanvas = false } = {}) {
  const rendering = software ? [...SOFTWARE_WEBGL, ...(webgpu ? SOFTWARE_WEBGPU : [])] : ['--enable-gpu'];
  const canvas = acceleratedCanvas ? GPU_CANVAS : ['--disable-accelerated-2d-canvas'];
  return [...rendering, ...canvas, ...SAME_PIXELS, ...QUIET, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
}

export async function launch({ args = [], networkEnabled, ...options } = {}) {
  return puppeteer.launch({
    executablePath: await findBrowser(),
    // The browser then ends with this process, however that ends.
    pipe: true,
    networkEnabled,
    protocolTimeout: 900_000,
    args: [...chromiumArguments(options), ...args],
  });
}

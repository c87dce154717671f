import check from '@phosphor-icons/core/bold/check-bold.svg?raw';
import shuffle from '@phosphor-icons/core/bold/shuffle-bold.svg?raw';
import waveform from '@phosphor-icons/core/bold/waveform-bold.svg?raw';
import next from '@phosphor-icons/core/fill/fast-forward-fill.svg?raw';
import settings from '@phosphor-icons/core/fill/gear-fill.svg?raw';
import home from '@phosphor-icons/core/fill/house-fill.svg?raw';
import note from '@phosphor-icons/core/fill/music-note-fill.svg?raw';
import library from '@phosphor-icons/core/fill/music-notes-fill.svg?raw';
import pause from '@phosphor-icons/core/fill/pause-fill.svg?raw';
import play from '@phosphor-icons/core/fill/play-fill.svg?raw';
import previous from '@phosphor-icons/core/fill/rewind-fill.svg?raw';
import loud from '@phosphor-icons/core/fill/speaker-high-fill.svg?raw';
import quiet from '@phosphor-icons/core/fill/speaker-low-fill.svg?raw';
import { CanvasSource, Texture } from 'pixi.js';

const SOURCES = { check, home, library, loud, next, note, pause, play, previous, quiet, settings, shuffle, waveform };
const SIDE = 128;

export type Icons = Record<keyof typeof SOURCES, Texture>;

async function rasterise(svg: string): Promise<Texture> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg.replace('<svg ', `<svg width="${SIDE}" height="${SIDE}" `))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  canvas.getContext('2d')!.drawImage(image, 0, 0);
  return new Texture({ source: new CanvasSource({ resource: canvas }) });
}

export async function loadIcons(): Promise<Icons> {
  const entries = Object.entries(SOURCES).map(async ([name, svg]) => [name, await rasterise(svg)]);
  return Object.fromEntries(await Promise.all(entries)) as Icons;
}

import { drawCover, type Cover } from '../../assets/artwork.js';

export interface Album extends Cover {
  readonly title: string;
  readonly artist: string;
}

export interface Track {
  readonly title: string;
  readonly album: Album;
  readonly seconds: number;
  /** Decides the tune. */
  readonly seed: number;
}

const ALBUMS = [
  { title: 'Slack Water', artist: 'Harbour Lights', songs: ['Low Tide', 'Salt on Glass', 'Last Ferry Home'] },
  { title: 'Afterglow', artist: 'Neon Orchard', songs: ['Peach Static', 'Overripe', 'Streetlight Harvest'] },
  { title: 'High Passes', artist: 'The Contour Lines', songs: ['Switchback', 'Thin Air', 'Cairn'] },
  {
    title: 'Small Hours',
    artist: 'Moth Radio',
    songs: ['Porch Lamp', 'Long Wave', 'Nobody Is Awake but the Refrigerator and Me'],
  },
  { title: 'Tesserae', artist: 'Paper Parade', songs: ['Fold Here', 'Confetti Weather', 'Margins'] },
  { title: 'Greenhouse', artist: 'Fern Society', songs: ['Unfurl', 'Warm Rain', 'Spores'] },
  { title: 'Perihelion', artist: 'Slow Comet', songs: ['Ice and Dust', 'Close Approach', 'Seventy Years'] },
  { title: 'Dune Logic', artist: 'Amber Transit', songs: ['Mirage', 'Caravan', 'Noon'] },
];

export function createCatalogue(): { albums: Album[]; tracks: Track[] } {
  const albums = ALBUMS.map(({ title, artist }, index) => ({ title, artist, ...drawCover(index) }));
  const tracks = [0, 1, 2].flatMap((number) =>
    albums.map((album, index) => {
      const seed = number * albums.length + index;
      return { title: ALBUMS[index]!.songs[number]!, album, seed, seconds: 72 + ((seed * 37) % 70) };
    }),
  );
  return { albums, tracks };
}

export function formatTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

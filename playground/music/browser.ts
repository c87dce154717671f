import { NavigationController, type Controller } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { page } from '../controls/rows.js';
import type { Album, Track } from './catalogue.js';
import { albumRows, albumScreen, songScreen } from './screens.js';

export type Route = { album: number } | { song: number };

/** Albums, then one album, then one song, by routes. `above` goes over the list of albums. */
export function albumBrowser(
  { albums, tracks }: { albums: readonly Album[]; tracks: readonly Track[] },
  above: Container[] = [],
): NavigationController<Route> {
  const go = (route: Route): void => void navigation.setPath([...navigation.path, route]);
  const routes = (route: Route): Controller | undefined => {
    if ('song' in route) return tracks[route.song] && songScreen(tracks[route.song]!);
    const album = albums[route.album];
    return album && albumScreen(album, tracks, (track) => go({ song: tracks.indexOf(track) }));
  };
  const root = page('Albums', [...above, ...albumRows(albums, (album) => go({ album }))], { largeTitle: true });
  const navigation = new NavigationController<Route>({ title: 'Albums', root, routes });
  return navigation;
}

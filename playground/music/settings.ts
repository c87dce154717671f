import { blur, Button, Controller, Label, NavigationController, attachContextMenu, Stack } from 'pixi-vitrine';
import type { PopupAppearance, PopupContainer, PopupContainerOptions, TabController } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { choiceRow, muted, sliderRow, switchRow } from '../controls/form.js';
import { heading, page, row, SIDES } from '../controls/rows.js';
import { songScreen } from './screens.js';
import type { MusicContext } from './tabs.js';
import { TickerBar } from './ticker-bar.js';

type Option = keyof PopupContainerOptions & keyof PopupContainer;

const section = (title: string, children: Container[]): Container[] => [
  heading(title),
  new Stack({ padding: SIDES, children }),
];

function optionRow<Key extends Option>(
  popup: PopupContainer,
  [name, key]: [string, Key],
  choices: Record<string, PopupContainer[Key]>,
): Stack {
  return choiceRow(name, choices, Object.values(choices)[0]!, (value) => (popup[key] = value));
}

function barSection({ popup, nowPlaying, player, showBar }: MusicContext): Container[] {
  const restyle = (change: PopupAppearance): unknown => (popup.barAppearance = { ...popup.barAppearance, ...change });
  const like = new Button({
    label: 'BarLike',
    icon: ICONS.heartOutline,
    iconSize: 22,
    accessibility: { label: 'Like' },
  });
  let leadingButtons: Button[] = [];
  const lead = (): unknown => Object.assign(popup.item ?? nowPlaying.popupItem, { leadingButtons });
  popup.on('itemChange', lead);
  return section('Mini-Player', [
    switchRow('Show Mini-Player', true, (shown) => {
      if (player.playing) player.toggle();
      showBar(shown);
    }),
    optionRow(popup, ['Floating', 'barStyle'], { Auto: 'auto', Tall: 'floating', Low: 'floatingCompact' }),
    optionRow(popup, ['Full width', 'barStyle'], { No: 'auto', Tall: 'prominent', Low: 'compact' }),
    optionRow(popup, ['Shows', 'customBar'], { Item: null, Custom: new TickerBar() }),
    choiceRow('Material', { Dock: undefined, Blur: blur({ preset: 'regular' }) }, undefined, (material) =>
      restyle({ material }),
    ),
    choiceRow('Progress', { Bottom: 'bottom', Top: 'top', None: 'none' } as const, 'bottom', (progress) =>
      restyle({ progress }),
    ),
    sliderRow('Widest', { min: 260, max: 900, value: popup.maxBarWidth }, (width) => (popup.maxBarWidth = width)),
    switchRow('Shine', false, (shine) => restyle({ shine })),
    switchRow('Marquee', true, (marquee) => restyle({ marquee })),
    switchRow('Leading button', false, (shown) => {
      leadingButtons = shown ? [like] : [];
      lead();
    }),
    switchRow('Heavy titles', false, (on) => restyle({ titleWeight: on ? 700 : null, subtitleWeight: on ? 600 : 400 })),
    switchRow('Tinted buttons', false, (on) => restyle({ buttonTint: (theme) => (on ? theme.accent : theme.label) })),
    switchRow('Bar runs to the left', false, (on) => restyle({ direction: on ? 'rtl' : null })),
  ]);
}

function gestureSection({ popup, player }: MusicContext): Container[] {
  const source = popup.dataSource;
  const attachMenu = (): (() => void) =>
    attachContextMenu(popup.bar, {
      items: [
        { title: 'Next Song', icon: ICONS.next },
        { title: 'Start Over', icon: ICONS.previous },
      ],
      onSelect: (id) => (id === 'Next Song' ? player.skip(1) : player.seek(0)),
    });
  let detachMenu = attachMenu();
  return section('Gestures', [
    optionRow(popup, ['Style', 'interaction'], {
      Drag: 'drag',
      Auto: 'auto',
      Snap: 'snap',
      Scroll: 'scroll',
      None: 'none',
    }),
    optionRow(popup, ['Opens', 'detents'], { Fully: ['large'], 'In two steps': [{ fraction: 0.62 }, 'large'] }),
    optionRow(popup, ['Close with', 'closeButtonStyle'], {
      Grab: 'grabber',
      Arrow: 'chevron',
      Round: 'round',
      Glass: 'glass',
      None: 'none',
    }),
    optionRow(popup, ['Placed', 'closeButtonPosition'], {
      Auto: 'auto',
      Start: 'leading',
      Centre: 'center',
      End: 'trailing',
    }),
    switchRow('Swipe titles to skip', true, (pages) => (popup.dataSource = pages ? source : null)),
    switchRow('Swipe down to dismiss', false, (on) => (popup.dismissOnSwipe = on)),
    switchRow('Menu on a long press', true, (on) => (on ? (detachMenu = attachMenu()) : detachMenu())),
    switchRow('Haptics', false, (on) => (popup.haptics = on)),
  ]);
}

function dockSection({ popup, player }: MusicContext, push: (screen: Controller) => void): Container[] {
  const bare = (): Controller => {
    const text = new Label({ text: 'This screen hides the mini-player.', color: muted, align: 'center' });
    return new Controller({
      title: 'Quiet',
      hidesPopupBar: true,
      content: new Stack({ justify: 'center', children: [text] }),
    });
  };
  const setTabBar = (style: TabController['barStyle']): unknown => ((popup.content as TabController).barStyle = style);
  return [
    ...section('Dock', [
      choiceRow('Tab bar', { Floating: 'floating', Classic: 'classic' } as const, 'floating', setTabBar),
      switchRow('Minimise on scroll', popup.minimizesOnScroll, (on) => (popup.minimizesOnScroll = on)),
      switchRow('Take on the dock’s look', true, (on) => (popup.inheritsDockAppearance = on)),
    ]),
    row({ title: 'A screen with a toolbar', onPress: () => push(songScreen(player.track)) }),
    row({ title: 'A screen with no bar', onPress: () => push(bare()) }),
  ];
}

/** A control for each of the popup's options. */
export function settingsTab(context: MusicContext): Controller {
  const { ui } = context;
  const push = (screen: Controller): void => void navigation.push(() => screen);
  const rows = [
    ...section('Appearance', [
      choiceRow(
        'Scheme',
        { Auto: 'auto', Light: 'light', Dark: 'dark' } as const,
        'auto',
        (scheme) => (ui.theme = scheme),
      ),
      choiceRow(
        'Direction',
        { Auto: 'auto', 'To right': 'ltr', 'To left': 'rtl' } as const,
        'auto',
        (way) => (ui.direction = way),
      ),
    ]),
    ...barSection(context),
    ...gestureSection(context),
    ...dockSection(context, push),
  ];
  const navigation = new NavigationController({
    title: 'Settings',
    icon: ICONS.settings,
    root: page('Settings', rows, { largeTitle: true }),
  });
  return navigation;
}

import {
  Button,
  Controller,
  ImageView,
  Label,
  PopupItem,
  sheet,
  Slider,
  Stack,
  type ImageSource,
  type Size,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { formatTime } from './catalogue.js';
import type { Player } from './player.js';
import { queueScreen } from './queue.js';

const WHITE = '#ffffff';
const SOFT_WHITE = 'rgba(255, 255, 255, 0.68)';
const SLIDER = {
  showsThumb: false,
  height: 32,
  color: 'rgba(255, 255, 255, 0.85)',
  trackColor: 'rgba(255, 255, 255, 0.22)',
};
const MARGIN = 28;
const WIDEST_COLUMN = 520;
/** What the titles, sliders and buttons need beside or under the artwork. */
const CONTROLS_HEIGHT = 290;

/** The popup's content, and the item that stands for it on the bar. */
export class NowPlaying extends Controller {
  override popupItem = new PopupItem();

  readonly #player: Player;
  #onBar: PopupItem | null = null;
  readonly #wash = this.addChild(new ImageView({ contentMode: 'fill' }));
  readonly #artwork = this.addChild(
    new ImageView({ cornerRadius: 12, shadow: { color: 'rgba(0, 0, 0, 0.35)', blur: 40, offsetY: 14 } }),
  );
  readonly #elapsed = new Label({ flex: 1, fontSize: 12, fontWeight: 500, color: SOFT_WHITE });
  readonly #remaining = new Label({ flex: 1, fontSize: 12, fontWeight: 500, color: SOFT_WHITE, align: 'trailing' });
  readonly #seeker: Slider;
  readonly #transport: Stack;
  readonly #controls: Stack;

  constructor(player: Player) {
    super({ label: 'NowPlaying', title: 'Now Playing', statusBar: 'light' });
    this.#player = player;
    const title = new Label({ fontSize: 21, fontWeight: 600, color: WHITE });
    const artist = new Label({ fontSize: 19, color: SOFT_WHITE });
    const onCommit = (share: number): void => player.seek(share * player.track.seconds);
    this.#seeker = new Slider({ ...SLIDER, label: 'Seek', accessibility: { label: 'Position' }, onCommit });
    const volume = new Slider({
      ...SLIDER,
      label: 'Volume',
      accessibility: { label: 'Volume' },
      flex: 1,
      onChange: (level) => (player.volume = level),
    });
    volume.value = player.volume;

    const large = (label: string, icon: ImageSource, iconSize: number, onPress: () => void): Button =>
      new Button({
        label,
        accessibility: { label },
        icon,
        iconSize,
        onPress,
        color: WHITE,
        frame: { width: 72, height: 72 },
      });
    const small = (label: string, icon: ImageSource, onPress: () => void): Button =>
      new Button({
        label: `Bar${label}`,
        accessibility: { label },
        icon,
        iconSize: 22,
        onPress,
      });
    const speaker = (image: ImageSource): ImageView =>
      new ImageView({ image, color: SOFT_WHITE, frame: { width: 18, height: 18 } });
    const play = large('Play', ICONS.play, 46, () => player.toggle());
    const barPlay = small('Play', ICONS.play, () => player.toggle());
    this.popupItem.buttons = [barPlay, small('Next', ICONS.next, () => player.skip(1))];

    const transport = [
      large('Previous', ICONS.previous, 38, () => player.skip(-1)),
      play,
      large('Next', ICONS.next, 38, () => player.skip(1)),
    ];
    this.#transport = new Stack({ axis: 'horizontal', gap: 28, justify: 'center', children: transport });
    const showQueue = (): void => {
      this.present(() => queueScreen(player), sheet({ title: 'Queue', closeButton: true, detents: ['large'] }));
    };
    const queue = new Button({
      accessibility: { label: 'Queue' },
      icon: ICONS.list,
      iconSize: 22,
      color: SOFT_WHITE,
      onPress: showQueue,
    });
    const times = new Stack({ axis: 'horizontal', children: [this.#elapsed, this.#remaining] });
    const loudness = [speaker(ICONS.quiet), volume, speaker(ICONS.loud)];
    this.#controls = this.addChild(
      new Stack({
        justify: 'between',
        children: [
          new Stack({
            axis: 'horizontal',
            align: 'center',
            children: [new Stack({ flex: 1, gap: 2, children: [title, artist] }), queue],
          }),
          new Stack({ children: [this.#seeker, times] }),
          this.#transport,
          new Stack({ axis: 'horizontal', gap: 12, align: 'center', children: loudness }),
        ],
      }),
    );

    player.watch(() => {
      const { track, playing } = player;
      title.text = this.popupItem.title = track.title;
      artist.text = this.popupItem.subtitle = track.album.artist;
      this.#artwork.image = this.popupItem.image = track.album.texture;
      this.#wash.image = track.album.wash;
      this.background = track.album.shade;
      play.icon = barPlay.icon = playing ? ICONS.pause : ICONS.play;
      play.accessibility = barPlay.accessibility = { label: playing ? 'Pause' : 'Play' };
      this.followPlayback();
    });
  }

  override popupItemChanged(item: PopupItem | null): void {
    this.#onBar = item;
  }

  /** Call on every frame. */
  followPlayback(): void {
    const { position, track } = this.#player;
    this.#seeker.value = (this.#onBar ?? this.popupItem).progress = position / track.seconds;
    const shown = Math.floor(this.#seeker.value * track.seconds + 1e-6);
    this.#elapsed.text = formatTime(shown);
    this.#remaining.text = `-${formatTime(track.seconds - shown)}`;
  }

  protected override arrange(size: Size): void {
    this.place(this.#wash, { x: 0, y: 0, ...size });
    const safe = this.safeFrame;
    const width = Math.max(0, safe.width - 2 * MARGIN);
    const height = Math.max(0, safe.height - 1.6 * MARGIN);
    const top = safe.y + 0.6 * MARGIN;
    const needed = CONTROLS_HEIGHT + 120 * (this.textScale - 1);
    const sideBySide = width > height;
    const side = Math.max(
      0,
      Math.min(WIDEST_COLUMN, sideBySide ? height : width, sideBySide ? width / 2 - MARGIN : height - needed),
    );
    const column = Math.min(WIDEST_COLUMN, sideBySide ? width - side - 1.5 * MARGIN : width);
    const tall = Math.min(needed + 40, sideBySide ? height : height - side - 1.2 * MARGIN);
    const square = { width: side, height: side };
    const controls = { width: Math.max(0, column), height: Math.max(0, tall) };

    if (sideBySide) {
      const x = safe.x + (safe.width - side - column - 1.5 * MARGIN) / 2;
      this.place(this.#artwork, { x, y: top + (height - side) / 2, ...square });
      this.place(this.#controls, { x: x + side + 1.5 * MARGIN, y: top + (height - tall) / 2, ...controls });
    } else {
      const spare = (height - side - tall - 1.2 * MARGIN) / 3;
      this.place(this.#artwork, { x: safe.x + (safe.width - side) / 2, y: top + spare, ...square });
      this.place(this.#controls, {
        x: safe.x + (safe.width - column) / 2,
        y: top + height - tall - spare,
        ...controls,
      });
    }
    this.#keepTransportOrder();
  }

  /** Playback buttons read left to right in every language. */
  #keepTransportOrder(): void {
    const backwards = this.#transport.children[0]!.label === 'Next';
    if (backwards !== (this.direction === 'rtl')) this.#transport.addChild(...this.#transport.removeChildren());
  }
}

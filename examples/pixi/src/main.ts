import { Button, Controller, glass, Label, pin, PinView, sheet, Stack, Vitrine } from 'pixi-vitrine';
import { Application, Graphics } from 'pixi.js';

function pauseMenu(): Controller {
  const children = [
    new Label({ text: 'Paused', fontSize: 28, fontWeight: 700, align: 'center' }),
    new Button({ title: 'Resume', variant: 'filled', onPress: () => void menu.dismiss() }),
  ];
  const menu = new Controller({ content: new Stack({ gap: 16, padding: 24, children }) });
  return menu;
}

async function main(): Promise<void> {
  const app = new Application();
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, background: '#7cc4ff' });
  document.body.append(app.canvas);

  // Your game goes here.
  const square = app.stage.addChild(new Graphics().roundRect(-120, -120, 240, 240, 32).fill('#ff7043'));

  const pause = new Button({
    title: 'Pause',
    variant: 'filled',
    onPress: () => void ui.present(pauseMenu, sheet({ form: 'floating', material: glass() })),
  });
  const root = new PinView({ children: [pin(pause, 'topTrailing', { margin: 16 })] });
  const ui = app.stage.addChild(new Vitrine({ renderer: app.renderer, ticker: app.ticker, root }));

  app.ticker.add(({ deltaMS }) => {
    square.position.set(app.screen.width / 2, app.screen.height * 0.6);
    if (!ui.isModal) square.rotation += deltaMS / 1000;
  });
}

void main();

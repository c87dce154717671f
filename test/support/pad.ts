import { open, PHONE } from './pages.ts';

const BUTTONS = { A: 0, B: 1, X: 2, Y: 3, LB: 4, RB: 5, up: 12, down: 13, left: 14, right: 15 };

/** A pad behind the Gamepad API. `pad('down A')` presses buttons in turn, and gives the name of what has the focus. */
export async function openWithPad(scene, device = PHONE) {
  const stage = await open({ ...device, scene });
  await stage.run(() => {
    window.state = { buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0] };
    navigator.getGamepads = () => [null, state];
    window.disconnect = V.connectGamepad(ui);
  });
  stage.pad = async (names) => {
    for (const name of names.split(' ')) {
      await stage.run((index) => {
        for (const pressed of [true, false]) step(((state.buttons[index].pressed = pressed), 16), { render: false });
        settle({ render: false });
      }, BUTTONS[name]);
      await stage.run(() => settle({ render: false }));
    }
    return stage.focused();
  };
  return stage;
}

import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('a subclass’s class field sets its option, which stays live and checked', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    class Songs extends V.ListView {
      rowHeight = 60;
      count = 100;
      createRow = () => new V.Label();
    }
    class Greeting extends V.Label {
      text = 'Hello';
      fontSize = 40;
    }
    class Secret extends V.TextField {
      secure = true;
      value = 'abc';
    }
    class Volume extends V.Slider {
      min = 10;
      max = 20;
      value = 15;
    }
    class Page extends V.Controller {
      songs = new Songs({ flex: 1 });
      content = new V.Stack({ children: [new Secret(), new Volume({ label: 'Volume' }), this.songs] });
    }
    class Track extends V.PopupItem {
      title = 'Low Tide';
    }
    class Player extends V.PopupContainer {
      barStyle = 'prominent';
      content = new Page();
    }
    class Fixed extends V.Presentation {
      dismissible = false;
      pose = ({ size }) => ({ frame: { x: 0, y: 0, ...size } });
    }
    class Tall extends V.Sheet {
      detents = [{ id: 'peek', height: 200 }];
    }
    const { songs } = (ui.root = new Player()).content;
    ui.root.presentBar(new V.Controller({ popupItem: new Track() }));
    const [fixed, tall] = [Fixed, Tall].map((Type) =>
      ui.present(new V.Controller(), { createPresentation: (context) => new Type(context) }),
    );
    settle();
    const first = [songs.maxOffset > 5000, songs.rowAt(0).height, find('FieldValue').text, find('Volume').value];
    songs.rowHeight = 30;
    step();
    return [
      ...first,
      new Greeting().fittingSize().height,
      [find('Title').text, ui.root.bar.height],
      [tall.detent, tall.height],
      [ui.back(), ui.back(), settle(), fixed.state],
      songs.rowAt(0).height,
      thrownBy(() => (songs.rowHeight = -1)),
    ];
  });
  expect(seen).toEqual([
    true,
    60,
    '•••',
    15,
    49,
    ['Low Tide', 64 + 34],
    ['peek', 234],
    [true, true, null, 'open'],
    30,
    'VitrineError: ListView: rowHeight is -1, but must be a number from 1 to 100000.',
  ]);
});

test('a wrong class field is reported, and a node that only shares an option’s name is left alone', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    class Wrong extends V.Stack {
      gap = -1;
    }
    class Card extends V.Controller {
      title = new V.Label();
      border = this.addChild(new PIXI.Graphics());
    }
    const card = (ui.root = new Card({ content: new Wrong({ children: [block(10), block(10)] }) }));
    step();
    return [card.content.children[1].y - card.content.children[0].y, card.title.label, card.border.parent === card];
  });
  expect(seen).toEqual([10, 'Label', true]);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('Stack: gap is -1')]);
});

test('a subclass’s accessor can wrap an option, and the constructor goes through it', async () => {
  const stage = await open(PHONE);
  const drawn = await stage.run(() => {
    class Shout extends V.Label {
      get text() {
        return super.text;
      }
      set text(text) {
        super.text = text.toUpperCase();
      }
    }
    const label = ui.addChild(new Shout({ text: 'hey' }));
    step();
    return label.children[0].text;
  });
  expect(drawn).toBe('HEY');
});

import { Container, Sprite, Texture } from 'pixi.js';
import { blur } from '../../engine/render/materials/blur.js';
import { glass } from '../../engine/render/materials/glass.js';
import { checkMaterial, type Material } from '../../engine/render/paint/material.js';
import { reject } from '../../foundation/core/errors.js';
import { GlassGroup } from '../../views/containers/glass-group.js';
import { Stack } from '../../views/containers/stack.js';
import { ImageView } from '../../views/image/image-view.js';
import { Label } from '../../views/text/label.js';
import { View, type ViewOptions } from '../../views/view.js';
import { checkVitrine } from './lookup.js';
import type { Vitrine } from './vitrine.js';

const TINT = 'rgba(0, 0, 0, 0.5)';
const PANEL = { width: 200, height: 200 };
/** Shapes that a material draws in different ways: a bar, a rounded panel, and a panel with no edge to smooth. */
const SHAPES: ViewOptions[] = [
  { width: 300, height: 56, cornerRadius: Infinity },
  { ...PANEL, cornerRadius: 24 },
  PANEL,
];

function samplesOf(materials: readonly Material[]): Container[] {
  const rounded = { ...PANEL, cornerRadius: 24 };
  const clipping = (child: Container): Container => new View({ ...rounded, clip: true }).addChild(child).parent!;
  const image = (options = PANEL): View => new ImageView({ image: Texture.WHITE, ...options });
  const disc = (material: Material): View => new View({ width: 44, height: 44, cornerRadius: Infinity, material });
  return [
    new View({ ...PANEL, background: 'black' }),
    new View({ ...PANEL, background: TINT }),
    new View({ width: 40, height: 40, cornerRadius: 8, background: TINT }),
    new View({ ...rounded, shadow: {} }),
    new Label({ text: 'Aa' }),
    image({ ...rounded, width: 40, height: 40 }),
    clipping(image()),
    clipping(new Sprite({ texture: Texture.WHITE, width: 300, height: 300 })),
    ...materials.flatMap((material) => [
      ...SHAPES.map((shape) => new View({ ...shape, material })),
      new GlassGroup({ content: new Stack({ children: [disc(material), disc(material)] }) }),
    ]),
  ];
}

/**
 * Compiles the shaders that views and the theme's materials need, so that no transition stalls on them later.
 * `materials` are any others that the app will show. It draws on the canvas, and then draws the last frame again.
 */
export function precompileShaders(ui: Vitrine, materials: readonly Material[] = []): void {
  checkVitrine('precompileShaders', ui);
  const renderer = ui._renderer;
  if (!Array.isArray(materials)) reject('precompileShaders: materials', materials, 'an array of materials');
  const { barMaterial, floatingMaterial } = ui._environment.theme;
  const own = materials.map((material, index) => checkMaterial(`precompileShaders: materials[${index}]`, material));
  // Some built-in glass has no gloss, scrims blur with no tint, and content fades out under floating bars.
  const builtIn = [
    barMaterial,
    floatingMaterial,
    glass(),
    blur(),
    blur({ sigma: 0, tint: TINT, fade: { edge: 'top' } }),
  ];
  const stage = new Container();
  const last = renderer.lastObjectRendered;
  // Drivers compile for each target and blend state, so only drawing on the real canvas does all of the work.
  for (const sample of samplesOf([...builtIn, ...own])) {
    renderer.render(stage.addChild(sample).parent!);
    sample.destroy({ children: true });
  }
  renderer.render(last && !last.destroyed ? last : stage);
}

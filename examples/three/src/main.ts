import { claimPointers, Controller, glass, Label, sheet, Slider, Stack, Vitrine } from 'pixi-vitrine';
import { Container, WebGLRenderer } from 'pixi.js';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

async function main(): Promise<void> {
  const three = new THREE.WebGLRenderer({ antialias: true, stencil: true });
  document.body.append(three.domElement);
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100);
  const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(1, 0.35, 128, 24), new THREE.MeshNormalMaterial());
  const world = new THREE.Scene().add(knot);
  world.background = new THREE.Color('#dfe7f0');
  camera.position.z = 8;

  // Pixi draws into the same context, over what three.js has drawn.
  const renderer = new WebGLRenderer();
  const context = three.getContext() as WebGL2RenderingContext;
  await renderer.init({ context, canvas: three.domElement, antialias: true, clearBeforeRender: false });
  const stage = new Container();
  const ui = stage.addChild(new Vitrine({ renderer }));
  claimPointers(ui);
  const controls = new OrbitControls(camera, three.domElement);

  const size = new Slider({
    accessibility: { label: 'Size' },
    min: 0.5,
    max: 2,
    value: 1,
    onChange: (scale) => knot.scale.setScalar(scale),
  });
  ui.present(
    new Controller({ content: new Stack({ gap: 8, padding: 24, children: [new Label({ text: 'Size' }), size] }) }),
    sheet({ form: 'floating', material: glass(), undimmedThrough: 'content', dismissible: false }),
  );

  const resize = (): void => {
    three.setPixelRatio(devicePixelRatio);
    three.setSize(innerWidth, innerHeight);
    renderer.resize(innerWidth, innerHeight, devicePixelRatio);
    camera.aspect = innerWidth / innerHeight;
    camera.updateProjectionMatrix();
  };
  resize();
  addEventListener('resize', resize);

  let lastTime: number | undefined;
  three.setAnimationLoop((time) => {
    ui.update(time - (lastTime ?? time));
    lastTime = time;
    controls.update();
    if (!ui.coversStage) {
      three.resetState();
      three.render(world, camera);
      three.resetState();
    }
    renderer.resetState();
    renderer.render(stage);
  });
}

void main();

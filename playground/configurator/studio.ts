import { claimPointers } from 'pixi-vitrine';
import type { PointData, WebGLRenderer as PixiRenderer } from 'pixi.js';
import {
  Color,
  CylinderGeometry,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Stage } from '../scenes/scene.js';
import { Lamp } from './lamp.js';

const BACKDROPS = { light: new Color('#e3dcd2'), dark: new Color('#1c1b20') };

/** The three.js half of the configurator. It draws into the playground's own context, just before Pixi does. */
export class Studio {
  readonly lamp = new Lamp();
  readonly controls: OrbitControls;
  /** How much of the canvas the interface hides, from the bottom and from the left. The lamp stands in the rest. */
  covered = { bottom: 0, left: 0 };
  readonly #stage: Stage;
  readonly #three: WebGLRenderer;
  readonly #world = new Scene();
  readonly #camera = new PerspectiveCamera(30, 1, 1, 40);

  constructor(stage: Stage, renderer: PixiRenderer) {
    const { ui } = (this.#stage = stage);
    const canvas = renderer.canvas as HTMLCanvasElement;
    const { touchAction } = canvas.style;
    renderer.resetState();
    this.#three = new WebGLRenderer({ canvas, context: renderer.gl });
    this.#three.resetState();
    renderer.resetState();

    const table = new Mesh(new CylinderGeometry(1.7, 1.7, 0.16, 96), new MeshLambertMaterial({ color: '#b08660' }));
    const sun = new DirectionalLight('#ffffff', 1.6);
    table.position.y = -0.08;
    sun.position.set(-3, 5, 4);
    this.#world.add(this.lamp, table, sun, new HemisphereLight('#ffffff', '#6b5a4c', 1.3));
    this.#camera.position.set(2.5, 3.2, 8.5);

    claimPointers(ui);
    this.controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.controls, { enablePan: false, minDistance: 6, maxDistance: 14, maxPolarAngle: 1.6 });
    this.controls.target.set(0, 1.1, 0);
    this.controls.addEventListener('change', () => ui.invalidateBackdrop());
    this.controls.update();

    const hooks = {
      prerender: ({ container }: { container: unknown }): void => {
        if (container === stage.app.stage && !ui.coversStage) this.#draw();
      },
    };
    renderer.background.clearBeforeRender = false;
    renderer.runners.prerender.add(hooks);
    ui.on('destroyed', () => {
      renderer.runners.prerender.remove(hooks);
      renderer.background.clearBeforeRender = true;
      this.controls.dispose();
      canvas.style.touchAction = touchAction;
      this.#world.traverse(
        (object) => object instanceof Mesh && [object.geometry, object.material].forEach((part) => part.dispose()),
      );
      this.#three.dispose();
      renderer.resetState();
    });
  }

  /** Where a point of `object` is on the stage. */
  project(object: Object3D, x: number, y: number, z: number): PointData {
    const { width, height } = this.#aim();
    const point = object.localToWorld(new Vector3(x, y, z)).project(this.#camera);
    return { x: ((point.x + 1) / 2) * width, y: ((1 - point.y) / 2) * height };
  }

  #aim(): { width: number; height: number } {
    const camera = this.#camera;
    const { width, height } = this.#stage.app.screen;
    const { bottom, left } = this.covered;
    camera.aspect = width / height;
    camera.zoom = Math.min((height - bottom) / height, ((width - left) / height) * 1.2);
    camera.setViewOffset(width, height, -left / 2, bottom / 2 - 20, width, height);
    camera.updateMatrixWorld();
    return { width, height };
  }

  #draw(): void {
    const three = this.#three;
    const { app, ui } = this.#stage;
    this.#aim();
    this.#world.background = BACKDROPS[ui.theme.scheme];
    three.resetState();
    // Pixi has sized the canvas.
    three.setViewport(0, 0, app.canvas.width, app.canvas.height);
    three.render(this.#world, this.#camera);
    three.resetState();
    app.renderer.resetState();
  }
}

// A three.js host that owns the canvas and its context, set up as docs/three.md says.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { FONT_FAMILY, loadFonts } from '../../../assets/fonts.js';

export { THREE };

function stripes(top, bottom) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 6, height: 6 });
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: top }).fillRect(0, 0, 6, 3);
  Object.assign(context, { fillStyle: bottom }).fillRect(0, 3, 6, 3);
  return new THREE.CanvasTexture(canvas);
}

/** It uses depth, culling, blending, instancing, a stencil, a render target and flipped uploads. */
function createWorld() {
  const world = new THREE.Scene();
  const mesh = (geometry, options, ...position) => {
    const made = new THREE.Mesh(geometry, new THREE.MeshBasicMaterial(options));
    made.position.set(...position);
    return (world.add(made), made);
  };
  const target = new THREE.WebGLRenderTarget(8, 8);
  const box = mesh(new THREE.BoxGeometry(2, 2, 2), { map: stripes('#e33', '#fc3') }, 0, 1.5, 0);
  box.rotation.set(0.4, 0.6, 0);
  mesh(new THREE.PlaneGeometry(4, 1), { map: target.texture }, 0, 1.5, -0.5);
  const stencil = { stencilWrite: true, stencilRef: 5, stencilZPass: THREE.ReplaceStencilOp };
  mesh(new THREE.PlaneGeometry(2, 4), { map: stripes('#0af8', '#0f08'), transparent: true, ...stencil }, -0.9, -1.5, 1);
  const row = new THREE.InstancedMesh(
    new THREE.BoxGeometry(0.4, 0.4, 0.4),
    new THREE.MeshBasicMaterial({ color: '#222' }),
    5,
  );
  for (let index = 0; index < 5; index++)
    row.setMatrixAt(index, new THREE.Matrix4().setPosition(index * 0.8 - 1.6, -2, 0));
  world.add(row).background = new THREE.Color('#cde');
  return { world, box, target, inner: Object.assign(new THREE.Scene(), { background: new THREE.Color('#80f') }) };
}

export async function startThree({ antialias = false, width = 390, height = 844 } = {}) {
  await loadFonts();
  const three = new THREE.WebGLRenderer({ antialias, stencil: true });
  const { world, box, target, inner } = createWorld();
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100);
  camera.position.z = 10;
  document.body.append(three.domElement);
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({ context: three.getContext(), canvas: three.domElement, antialias, clearBeforeRender: false });
  renderer.limits.maxBatchableTextures = 1;
  const stage = new PIXI.Container();
  const ui = stage.addChild(new V.Vitrine({ renderer, theme: { fontFamily: FONT_FAMILY } }));
  const controls = new OrbitControls(camera, three.domElement);
  const resize = (to) => {
    three.setPixelRatio(to.resolution ?? 1);
    three.setSize(to.width, to.height);
    renderer.resize(to.width, to.height, to.resolution ?? 1);
    camera.aspect = to.width / to.height;
    camera.updateProjectionMatrix();
  };
  const drawWorld = () => {
    three.resetState();
    three.setRenderTarget(target);
    three.render(inner, camera);
    three.setRenderTarget(null);
    three.render(world, camera);
    three.resetState();
    three.clearStencil();
  };
  const render = () => {
    if (!ui.coversStage) drawWorld();
    renderer.resetState();
    renderer.render(stage);
  };
  resize({ width, height });
  const app = { renderer, stage, canvas: three.domElement, screen: renderer.screen, render };
  Object.assign(window, { three, camera, controls, box, resize, drawWorld, stripes, ui, app, scene: {} });
  step(0);
}

import {
  BackSide,
  CylinderGeometry,
  Group,
  LatheGeometry,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
  PointLight,
  SphereGeometry,
  Vector2,
  type BufferGeometry,
  type Material,
} from 'three';

export interface LampOptions {
  color: string;
  glossy: boolean;
  /** In centimetres. */
  height: number;
  lit: boolean;
}

const SEGMENTS = 64;
/** One unit of the scene, in centimetres. */
const UNIT = 20;
const SHADE = { radius: 0.95, height: 0.8 };

const turned = (profile: [number, number][]): LatheGeometry =>
  new LatheGeometry(
    profile.map(([x, y]) => new Vector2(x, y)),
    SEGMENTS,
  );

/** A quarter of an ellipse, from the rim to the top. */
function dome(radius: number, height: number): LatheGeometry {
  const angles = Array.from({ length: 17 }, (_, step) => (step / 16) * (Math.PI / 2));
  return turned(angles.map((angle) => [radius * Math.cos(angle), height * Math.sin(angle)]));
}

/** A table lamp with a domed shade, standing on the origin. */
export class Lamp extends Group {
  readonly shade = new Group();
  readonly #enamel = new MeshPhongMaterial();
  readonly #brass = new MeshPhongMaterial({ color: '#c99a45', specular: '#ffe9b8', shininess: 50 });
  readonly #lining = new MeshBasicMaterial({ side: BackSide });
  readonly #light = new PointLight('#ffd9a0', 0, 0, 1.6);
  readonly #stem = this.#add(this, new CylinderGeometry(0.05, 0.05, 1, 24).translate(0, 0.5, 0), this.#brass);

  constructor() {
    super();
    this.#add(this, dome(0.55, 0.2), this.#enamel);
    this.#add(this, new SphereGeometry(0.07).translate(0.28, 0.19, 0.12), this.#brass);
    this.#add(this.shade, dome(SHADE.radius, SHADE.height), this.#enamel);
    this.#add(this.shade, dome(SHADE.radius - 0.01, SHADE.height * 0.4), this.#lining);
    this.#add(
      this.shade,
      new CylinderGeometry(SHADE.radius + 0.01, SHADE.radius + 0.01, 0.04, SEGMENTS, 1, true),
      this.#brass,
    );
    this.#add(this.shade, new SphereGeometry(0.09).translate(0, SHADE.height + 0.06, 0), this.#brass);
    this.#light.position.set(0.25, -0.1, 0.25);
    this.add(this.shade.add(this.#light));
  }

  show({ color, glossy, height, lit }: LampOptions): void {
    this.#enamel.color.set(color);
    this.#enamel.specular.set(glossy ? '#999999' : '#0c0c0c');
    this.#enamel.shininess = glossy ? 120 : 8;
    this.#stem.scale.y = height / UNIT;
    this.shade.position.y = height / UNIT - SHADE.height;
    this.#lining.color.set(lit ? '#fff1cf' : '#8d8a84');
    this.#light.intensity = lit ? 3.2 : 0;
  }

  #add(parent: Group, geometry: BufferGeometry, material: Material): Mesh {
    const mesh = new Mesh(geometry, material);
    parent.add(mesh);
    return mesh;
  }
}

// The 3D view. It draws only when something changes. three.js is the copy that NiceGUI serves.
// NiceGUI does not document that module's name, but its ui.scene has no section, edges or drawing on demand, and the
// only other way is to ship a second three.js. pyproject.toml therefore holds NiceGUI to one minor version.
import { GLTFLoader, OrbitControls, THREE } from "nicegui-scene";

const METRES = 1 / 1000;
const UP = new THREE.Vector3(0, 1, 0);
const DISTANCE = 5.3; // of the camera, from which its view is about one unit from the middle to the top
const GLOW = 0xb85c00;
const inMetres = (point) => new THREE.Vector3(...point).multiplyScalar(METRES);

function prepare(part, { spreads = {}, whole = [], glassy = [] }) {
  const name = part.userData.name;
  const away = inMetres(spreads[name] ?? [0, 0, 0]);
  part.userData = { name, home: part.position.clone(), away, isCut: !whole.includes(name), isGlassy: glassy.includes(name) };
  part.material = part.material.clone(); // so that one of several like parts can be lit
  // Seen through the cut, the inside of a part is painted flat, and so looks like its section.
  const inside = new THREE.MeshBasicMaterial({ color: part.material.color.clone().multiplyScalar(0.55), side: THREE.BackSide });
  Object.assign(inside, { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -2 });
  Object.assign(part.material, { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 });
  const edges = (part.geometry.userData.edges ??= new THREE.EdgesGeometry(part.geometry, 40));
  part.add(new THREE.Mesh(part.geometry, inside), new THREE.LineSegments(edges, new THREE.LineBasicMaterial({ color: 0x1d2733 })));
}

// From the shaft's axis outwards. A load that is spread has a row of them.
function arrowsOf({ span: [from, to], force, text, isReaction }, size) {
  const way = new THREE.Vector3(...force);
  const length = size * (0.2 + 0.3 * way.length());
  way.normalize();
  const paint = new THREE.MeshBasicMaterial({ color: isReaction ? 0x1d7a46 : 0xc62f25, depthTest: false, transparent: true });
  const head = 0.09 * size;
  const stem = new THREE.CylinderGeometry(head / 8, head / 8, length - head).translate(0, (length - head) / 2, 0);
  const point = new THREE.ConeGeometry(head / 3, head).translate(0, length - head / 2, 0);
  const meshes = (to > from ? [0, 0.25, 0.5, 0.75, 1] : [0]).flatMap((share) =>
    [stem, point].map((geometry) => {
      const mesh = Object.assign(new THREE.Mesh(geometry, paint), { renderOrder: 1 });
      mesh.position.z = (from + share * (to - from)) * METRES;
      mesh.quaternion.setFromUnitVectors(UP, way);
      return mesh;
    }),
  );
  const tip = inMetres([0, 0, (from + to) / 2]).addScaledVector(way, length + head / 2);
  return { meshes, label: { text, at: tip, style: isReaction ? "reaction" : "load" } };
}

export default {
  template: `
    <div class="viewer" :data-lit="lit.join(' ')">
      <canvas tabindex="0" role="img" aria-label="The model. The arrow keys turn it." @keydown="turn"></canvas>
      <p v-if="problem">{{ problem }}</p>
      <span v-for="tag in tags" :class="['tag', tag.style]" :style="tag.place">{{ tag.text }}</span>
    </div>`,
  props: { section: Boolean, explode: { type: Number, default: 0 }, first: Object, above: Boolean },
  data: () => ({ problem: "", lit: [], tags: [] }),
  watch: {
    section() { this.draw(); },
    explode() { this.draw(); },
  },
  mounted() {
    try {
      this.renderer = new THREE.WebGLRenderer({ canvas: this.$el.querySelector("canvas"), antialias: true, alpha: true });
    } catch {
      this.problem = "This browser has no WebGL, so the model cannot be shown. The drawings and downloads still work.";
      return;
    }
    this.renderer.localClippingEnabled = true;
    this.renderer.setPixelRatio(window.devicePixelRatio);
    this.camera = new THREE.PerspectiveCamera(24, 1, 0.05, 100);
    this.camera.position.set(...(this.above ? [-3.2, 4, -0.6] : [-4.2, 1.6, -2.2])).setLength(DISTANCE);
    const lamp = new THREE.DirectionalLight(0xffffff, 2.0);
    lamp.position.set(-2, 3, 0);
    this.scene = new THREE.Scene().add(this.camera.add(lamp), new THREE.HemisphereLight(0xffffff, 0x8890a0, 1.5));
    this.controls = new OrbitControls(this.camera, this.renderer.domElement);
    this.controls.addEventListener("change", () => this.draw());
    this.camera.updateMatrixWorld();
    this.firstView = new THREE.Matrix4().extractRotation(this.camera.matrixWorldInverse);
    this.cut = [new THREE.Plane(new THREE.Vector3(1, 0, 0), 0)];
    this.observer = new ResizeObserver(() => this.draw());
    this.observer.observe(this.$el);
    this.listening = new AbortController();
    for (const type of ["pointerover", "focusin"]) {
      document.addEventListener(type, (event) => this.light(event.target), { signal: this.listening.signal });
    }
    if (this.first) this.show(this.first);
  },
  beforeUnmount() {
    this.observer?.disconnect();
    this.listening?.abort();
    this.renderer?.dispose();
    this.renderer?.forceContextLoss(); // a browser has only a few
  },
  methods: {
    async show(built) {
      const turn = (this.latest = (this.latest ?? 0) + 1);
      if (!this.renderer) return;
      const bytes = await (await fetch(`data:model/gltf-binary;base64,${built.glb}`)).arrayBuffer();
      const { scene } = await new GLTFLoader().parseAsync(bytes, "");
      if (turn !== this.latest) return;
      this.model?.removeFromParent().traverse((each) => [each.geometry, each.material].forEach((held) => held?.dispose()));
      this.parts = [...scene.children];
      this.parts.forEach((part) => prepare(part, built));
      const { radius } = new THREE.Box3().setFromObject(scene).getBoundingSphere(new THREE.Sphere());
      const arrows = (built.arrows ?? []).map((arrow) => arrowsOf(arrow, radius));
      arrows.forEach(({ meshes }) => scene.add(...meshes));
      this.labels = [...arrows.map(({ label }) => label), ...(built.labels ?? []).map(({ text, at }) => ({ text, at: inMetres(at) }))];
      this.measure(scene);
      this.scene.add((this.model = scene));
      this.$el.dataset.size = radius;
      this.draw();
    },
    // Its middle, and how far it reaches across and up the first view. A coupling stays on its axis, where the section is.
    measure(scene) {
      const box = new THREE.Box3().setFromObject(scene);
      this.middle = box.getCenter(new THREE.Vector3()).multiply(new THREE.Vector3(+this.above, +this.above, 1));
      scene.position.sub(this.middle);
      const turned = new THREE.Group().add(scene);
      turned.applyMatrix4(this.firstView);
      turned.updateMatrixWorld(true);
      const seen = new THREE.Box3().setFromObject(turned, true);
      scene.removeFromParent();
      this.reach = seen.max.max(seen.min.negate());
    },
    light(target) {
      const names = target.closest?.("[data-parts]")?.dataset.parts.split(" ") ?? [];
      if (this.above || names.join() === this.lit.join()) return;
      this.lit = names;
      this.draw();
    },
    turn(event) {
      const [across, up] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
      if (across === undefined) return;
      event.preventDefault();
      const from = new THREE.Spherical().setFromVector3(this.camera.position.sub(this.controls.target));
      from.set(from.radius, from.phi + 0.15 * up, from.theta + 0.15 * across).makeSafe();
      this.camera.position.setFromSpherical(from).add(this.controls.target);
      this.controls.update();
    },
    paint(part) {
      const { name, home, away, isCut, isGlassy } = part.userData;
      const isLit = this.lit.includes(name);
      const isFaded = this.lit.length > 0 && !isLit; // so that a key shows through its hub
      const opacity = isFaded ? 0.15 : isGlassy && !isLit ? 0.55 : 1;
      const [inside, edges] = part.children;
      part.position.copy(home).addScaledVector(away, 2 * this.explode);
      part.material.emissive.setHex(isLit ? GLOW : 0);
      inside.visible = this.section && isCut && opacity === 1;
      for (const { material } of [part, edges]) {
        material.needsUpdate = material.transparent !== opacity < 1;
        Object.assign(material, { opacity, transparent: opacity < 1, depthWrite: opacity === 1 });
      }
      part.traverse((each) => (each.material.clippingPlanes = this.section && isCut ? this.cut : null));
    },
    draw() {
      const { clientWidth: width, clientHeight: height } = this.$el;
      if (!this.model || !width || !height) return;
      const scale = Math.min(width / height / this.reach.x, 1 / this.reach.y) * 0.88 / (1 + 1.6 * this.explode);
      this.model.scale.setScalar(scale);
      this.model.position.copy(this.middle).multiplyScalar(-scale);
      this.parts.forEach((part) => this.paint(part));
      if (this.drawn !== `${width} ${height}`) this.renderer.setSize(width, height, false);
      this.drawn = `${width} ${height}`;
      this.camera.aspect = width / height;
      this.camera.updateProjectionMatrix();
      this.renderer.render(this.scene, this.camera);
      this.tags = this.labels.map(({ text, at, style }) => {
        const { x, y } = this.model.localToWorld(at.clone()).project(this.camera);
        return { text, style, place: { left: `${50 + 50 * x}%`, top: `${50 - 50 * y}%` } };
      });
    },
  },
};

// The 3D view. It draws only when something changes. three.js is the copy that NiceGUI serves.
// NiceGUI does not document that module's name, but its ui.scene has no section, edges or drawing on demand, and the
// only other way is to ship a second three.js. pyproject.toml therefore holds NiceGUI to one minor version.
import { GLTFLoader, OrbitControls, THREE } from "nicegui-scene";

export default {
  template: `<div class="viewer"><canvas></canvas><p v-if="problem">{{ problem }}</p></div>`,
  props: { section: Boolean, explode: Number },
  data: () => ({ problem: "" }),
  watch: {
    section() { this.draw(); },
    explode() { this.draw(); },
  },
  mounted() {
    try {
      this.renderer = new THREE.WebGLRenderer({ canvas: this.$el.firstChild, antialias: true, alpha: true });
    } catch {
      this.problem = "This browser has no WebGL, so the model cannot be shown. The drawings and downloads still work.";
      return;
    }
    this.renderer.localClippingEnabled = true;
    this.renderer.setPixelRatio(window.devicePixelRatio);
    this.camera = new THREE.PerspectiveCamera(24, 1, 0.05, 100);
    this.camera.position.set(-4.2, 2.0, -2.6);
    const lamp = new THREE.DirectionalLight(0xffffff, 2.0);
    lamp.position.set(-2, 3, 0);
    this.scene = new THREE.Scene().add(this.camera.add(lamp), new THREE.HemisphereLight(0xffffff, 0x8890a0, 1.5));
    this.controls = new OrbitControls(this.camera, this.renderer.domElement);
    this.controls.addEventListener("change", () => this.draw());
    this.cut = [new THREE.Plane(new THREE.Vector3(1, 0, 0), 0)];
    this.observer = new ResizeObserver(() => this.draw());
    this.observer.observe(this.$el);
  },
  beforeUnmount() {
    this.observer?.disconnect();
    this.renderer?.dispose();
  },
  methods: {
    async show({ glb, spreads, whole }) {
      const turn = (this.turn = (this.turn ?? 0) + 1);
      if (!this.renderer) return;
      const bytes = await (await fetch(`data:model/gltf-binary;base64,${glb}`)).arrayBuffer();
      const { scene } = await new GLTFLoader().parseAsync(bytes, "");
      if (turn !== this.turn) return;
      this.model?.removeFromParent().traverse((each) => [each.geometry, each.material].forEach((held) => held?.dispose()));
      for (const part of scene.children) {
        const name = part.userData.name;
        part.userData = { home: part.position.clone(), away: new THREE.Vector3(...spreads[name]).divideScalar(1000) };
        part.userData.isCut = !whole.includes(name);
        // Seen through the cut, the inside of a part is painted flat, and so looks like its section.
        const color = part.material.color.clone().multiplyScalar(0.55);
        const inside = new THREE.MeshBasicMaterial({ color, side: THREE.BackSide });
        Object.assign(inside, { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -2 });
        const edges = new THREE.LineBasicMaterial({ color: 0x1d2733 });
        Object.assign(part.material, { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 });
        part.add(new THREE.Mesh(part.geometry, inside), new THREE.LineSegments(new THREE.EdgesGeometry(part.geometry, 40), edges));
      }
      this.bounds = new THREE.Box3().setFromObject(scene).getBoundingSphere(new THREE.Sphere());
      this.scene.add((this.model = scene));
      this.$el.dataset.size = this.bounds.radius;
      this.draw();
    },
    draw() {
      const { clientWidth: width, clientHeight: height } = this.$el;
      if (!this.model || !width || !height) return;
      const scale = 1.15 * Math.min(1, width / height) / (this.bounds.radius * (1 + 1.6 * this.explode));
      this.model.scale.setScalar(scale);
      this.model.position.z = -this.bounds.center.z * scale;
      for (const part of this.model.children) {
        const { home, away, isCut } = part.userData;
        part.position.copy(home).addScaledVector(away, 2 * this.explode);
        part.children[0].visible = this.section && isCut;
        part.traverse((each) => (each.material.clippingPlanes = this.section && isCut ? this.cut : null));
      }
      if (this.drawn !== `${width} ${height}`) this.renderer.setSize(width, height, false);
      this.drawn = `${width} ${height}`;
      this.camera.aspect = width / height;
      this.camera.updateProjectionMatrix();
      this.renderer.render(this.scene, this.camera);
    },
  },
};

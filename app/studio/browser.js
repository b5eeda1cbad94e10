// Joins the page to the browser's address and history, and takes files that are dropped anywhere on it.
export default {
  template: `<div class="drop" v-show="isOver">Drop a spec, a design.json or a table of drives</div>`,
  props: { longest: Number, upload: Number },
  data: () => ({ isOver: false, visit: 0 }),
  mounted() {
    const hasFiles = (event) => event.dataTransfer.types.includes("Files");
    window.addEventListener("hashchange", () => this.arrive());
    window.addEventListener("dragover", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.isOver = true;
    });
    window.addEventListener("dragleave", (event) => (this.isOver &&= Boolean(event.relatedTarget)));
    window.addEventListener("drop", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.isOver = false;
      getElement(this.upload).$refs.qRef.addFiles([event.dataTransfer.files[0]]);
    });
    // NiceGUI shows this while the server is away. No verdict could follow the form then, and an edit would be lost.
    const lost = document.getElementById("popup");
    new MutationObserver(() => (document.querySelector(".screen").inert = lost.ariaHidden === "false")).observe(lost, { attributes: true });
    this.arrive();
  },
  methods: {
    arrive() {
      this.$emit("arrive", { visit: ++this.visit, address: location.hash.slice(0, this.longest + 1) });
    },
    // An edit that the server answers after the user has left must not change the new address.
    record(visit, address, isNewStep) {
      if (visit === this.visit && address !== location.hash) history[isNewStep ? "pushState" : "replaceState"](null, "", address);
    },
    go(address) {
      if (address === location.hash) this.arrive();
      else location.hash = address;
    },
  },
};

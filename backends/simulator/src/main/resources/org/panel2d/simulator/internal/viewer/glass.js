// The enlarged glass, and the flashes that show which windows were sent.

const FLASH_MILLIS = 450;
const MAX_FLASHES = 600;
const MAX_ZOOM = 10;
const MARGIN = 48;

const $ = (id) => document.getElementById(id);

export class Glass {
  #zoom = 1;
  #flashes = [];
  #asked = 0;
  #shown = 0;

  constructor() {
    this.canvas = $("glass");
    this.context = this.canvas.getContext("2d", { willReadFrequently: true });
    $("flash").checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    $("pixels").addEventListener("change", () => this.#fit());
    new ResizeObserver(() => this.#fit()).observe($("stage"));
  }

  resize(width, height) {
    Object.assign(this.canvas, { width, height });
    this.#fit();
  }

  /** Enlarges by whole numbers, so that every pixel is a square of one size. */
  #fit() {
    const { width, height } = this.canvas;
    const stage = $("stage");
    const room = Math.min((stage.clientWidth - MARGIN) / width, (stage.clientHeight - MARGIN) / height);
    const zoom = room >= 1 ? Math.min(Math.floor(room), MAX_ZOOM) : Math.max(room, 0.1);
    const style = $("screen").style;
    style.width = `${width * zoom}px`;
    style.height = `${height * zoom}px`;
    style.setProperty("--zoom", `${zoom}px`);
    this.#zoom = zoom * devicePixelRatio;
    Object.assign($("flashes"), { width: width * this.#zoom, height: height * this.#zoom });
    $("grid").hidden = zoom < 3 || !$("pixels").checked;
    $("zoom").textContent = `${+zoom.toFixed(2)}×`;
  }

  async show({ png, light, windows }) {
    const turn = ++this.#asked;
    const image = new Image();
    await new Promise((loaded) => Object.assign(image, { onload: loaded, src: `data:image/png;base64,${png}` }));
    if (turn < this.#shown) return;
    this.#shown = turn;
    this.context.drawImage(image, 0, 0);
    this.canvas.style.filter = light > 0 && light < 1 ? `brightness(${light ** (1 / 2.2)})` : "";
    $("dark").hidden = light > 0;
    $("save").href = image.src;
    // The first scene holds all that was sent while nobody looked.
    if ($("flash").checked && turn > 1) this.#flash(windows);
  }

  #flash(windows) {
    const idle = this.#flashes.length === 0;
    const since = performance.now();
    this.#flashes = [...this.#flashes, ...windows.map((box) => ({ box, since }))].slice(-MAX_FLASHES);
    if (idle) this.#fade();
  }

  #fade() {
    const now = performance.now();
    const context = $("flashes").getContext("2d");
    this.#flashes = this.#flashes.filter(({ since }) => now - since < FLASH_MILLIS);
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.strokeStyle = "#ff4fa3";
    context.lineWidth = 1.5 * devicePixelRatio;
    for (const { box, since } of this.#flashes) {
      context.globalAlpha = (1 - (now - since) / FLASH_MILLIS) ** 3;
      context.strokeRect(...box.map((value) => value * this.#zoom));
    }
    if (this.#flashes.length > 0) requestAnimationFrame(() => this.#fade());
  }

  /** The pixel under a pointer, or the nearest one. */
  locate({ clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect();
    const within = (part, size) => Math.max(0, Math.min(size - 1, Math.floor(part * size)));
    return [
      within((clientX - box.left) / box.width, this.canvas.width),
      within((clientY - box.top) / box.height, this.canvas.height),
    ];
  }

  colorAt(x, y) {
    const rgb = [...this.context.getImageData(x, y, 1, 1).data].slice(0, 3);
    return `#${rgb.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  }
}

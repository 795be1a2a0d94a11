// Paints an explorer's frames on a canvas, and reports drags in the units of the data.
// frames.py describes a frame, and recorder.py its marks. Nothing here knows about Jupyter.

const TENTHS = 10; // marks are measured in tenths of a pixel

export class Player {
  #frame;
  #parts;
  #decoded = new Map(); // outlines and pictures, by the name of their part
  #grips = new Map(); // an element over each panel that can be dragged in
  #onDrag;
  #latest = 0;

  // onDrag(panel, x, y, done) is called as the pointer moves, and with done when it is lifted.
  constructor(onDrag = () => {}) {
    this.#onDrag = onDrag;
    this.element = document.createElement("div");
    this.element.className = "tslab-player";
    this.canvas = this.element.appendChild(document.createElement("canvas"));
    this.canvas.setAttribute("role", "img");
    // No event says that a lecture has been rescaled, so a visible canvas checks its own size.
    const sharpen = () => this.#frame && this.#pixelsWide() !== this.canvas.width && this.#paint();
    let watch;
    new IntersectionObserver((changes) => {
      clearInterval(watch);
      if (!changes.at(-1).isIntersecting) return;
      sharpen();
      watch = setInterval(sharpen, 300);
    }).observe(this.element);
  }

  // Resolves once the frame is painted, or has been overtaken by a later one.
  async show(frame, parts = frame.parts) {
    const turn = ++this.#latest;
    const decoded = new Map();
    for (const mark of marksOf(frame, parts)) {
      for (const [name] of mark.glyphs ?? []) {
        decoded.set(name, decoded.get(name) ?? this.#decoded.get(name) ?? new Path2D(parts[name]));
      }
      if (mark.image) {
        decoded.set(mark.image, this.#decoded.get(mark.image) ?? await load(parts[mark.image]));
      }
    }
    if (turn !== this.#latest) return;
    [this.#frame, this.#parts, this.#decoded] = [frame, parts, decoded];
    this.canvas.setAttribute("aria-label", frame.readout || "a plot");
    this.canvas.style.aspectRatio = frame.size.join(" / ");
    this.#paint();
    this.#placeGrips();
    this.canvas.dispatchEvent(new CustomEvent("tslab:frame", { bubbles: true }));
  }

  #pixelsWide() {
    const shown = this.canvas.getBoundingClientRect().width || this.#frame.size[0];
    return Math.round(shown * devicePixelRatio);
  }

  #paint() {
    const [width, height] = this.#frame.size;
    this.canvas.width = this.#pixelsWide(); // which also clears it
    this.canvas.height = Math.round(this.canvas.width * height / width);
    const context = this.canvas.getContext("2d");
    context.scale(this.canvas.width / width / TENTHS, this.canvas.height / height / TENTHS);
    for (const mark of marksOf(this.#frame, this.#parts)) {
      context.save();
      paintMark(context, mark, this.#decoded);
      context.restore();
    }
  }

  #placeGrips() {
    // A grip is hidden by its size, not removed: a drag goes on through a dead end and back.
    for (const grip of this.#grips.values()) grip.style.cssText = "";
    const [width, height] = this.#frame.size;
    for (const [number, panel] of Object.entries(this.#frame.panels)) {
      if (!this.#grips.has(number)) this.#grips.set(number, this.#makeGrip(number));
      const [left, top, across, down] = panel.box;
      const grip = this.#grips.get(number);
      grip.dataset.axes = panel.axes;
      Object.assign(grip.style, {
        left: `${100 * left / width}%`,
        top: `${100 * top / height}%`,
        width: `${100 * across / width}%`,
        height: `${100 * down / height}%`,
      });
    }
  }

  #makeGrip(number) {
    const grip = this.element.appendChild(document.createElement("div"));
    grip.className = "tslab-grip";
    grip.onmousedown = (event) => event.stopPropagation(); // or a notebook selects its cells
    grip.onpointerdown = (press) => {
      if (press.button !== 0 || !press.isPrimary) return;
      // The axes may rescale as the values change. The drag keeps to those that it began on.
      const { x, y } = this.#frame.panels[number];
      const box = grip.getBoundingClientRect();
      let last = press;
      const report = (done) => {
        const across = (last.clientX - box.left) / box.width;
        const up = (box.bottom - last.clientY) / box.height;
        this.#onDrag(Number(number), valueAt(x, across), valueAt(y, up), done);
      };
      grip.setPointerCapture(press.pointerId);
      grip.onpointermove = (move) => {
        if (move.pointerId !== press.pointerId) return;
        last = move;
        report(false);
      };
      grip.onlostpointercapture = (end) => {
        if (end.pointerId !== press.pointerId) return;
        grip.onpointermove = null;
        report(true);
      };
      report(false);
    };
    return grip;
  }
}

function marksOf(frame, parts) {
  return [...frame.backgrounds.flatMap((name) => parts[name]), ...frame.marks];
}

async function load(address) {
  const image = new Image();
  image.src = address;
  await image.decode();
  return image;
}

// `scale` holds an axis's values at evenly spaced points, from one end to the other.
function valueAt(scale, fraction) {
  const place = Math.min(Math.max(fraction, 0), 1) * (scale.length - 1);
  const i = Math.min(Math.floor(place), scale.length - 2);
  return scale[i] + (place - i) * (scale[i + 1] - scale[i]);
}

function paintMark(context, mark, decoded) {
  if (mark.clip) {
    context.beginPath();
    context.rect(...mark.clip);
    context.clip();
  }
  if (mark.mask) context.clip(new Path2D(mark.mask));
  if (mark.fill) context.fillStyle = mark.fill;
  if (mark.image) {
    context.imageSmoothingEnabled = false; // the cells of a matrix keep their edges
    context.drawImage(decoded.get(mark.image), ...mark.box);
  } else if (mark.glyphs) {
    const line = new Path2D();
    for (const [name, x, y, scale] of mark.glyphs) {
      line.addPath(decoded.get(name), { a: scale, d: scale, e: x, f: y });
    }
    context.transform(...mark.transform);
    context.fill(line);
  } else {
    paintPath(context, mark);
  }
}

function paintPath(context, { path, at = [0, 0], fill, stroke }) {
  if (stroke) {
    const [strokeStyle, lineWidth, lineCap, lineJoin, lineDashOffset, dashes] = stroke;
    Object.assign(context, { strokeStyle, lineWidth, lineCap, lineJoin, lineDashOffset });
    context.setLineDash(dashes);
  }
  const shape = new Path2D(path);
  for (let i = 0; i < at.length; i += 2) {
    context.translate(at[i] - (at[i - 2] ?? 0), at[i + 1] - (at[i - 1] ?? 0));
    if (fill) context.fill(shape);
    if (stroke) context.stroke(shape);
  }
}

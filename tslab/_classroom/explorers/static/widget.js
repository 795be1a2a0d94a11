// Joins a Player to the kernel, through the traits of picture.py.
import { Player } from "./player.js";

function render({ model, el }) {
  // Jupyter sends one change at a time and merges those that wait, so a drag leaves no backlog.
  function tell(name, value) {
    model.set(name, value);
    model.save_changes();
  }

  const player = new Player((panel, x, y, done) => {
    // The time makes a second press on the same spot a change.
    if (done || !model.get("on_release")) tell("pointer", [panel, x, y, Date.now()]);
  });
  const readout = document.createElement("div");
  readout.className = "tslab-readout mathjax_ignore tex2jax_ignore";
  el.append(player.element, readout);

  let source, parts, timer, asked = 0;

  async function show() {
    clearTimeout(timer);
    if (source !== model.get("parts")) parts = JSON.parse(source = model.get("parts"));
    const number = model.get("number");
    await player.show(JSON.parse(model.get("frame")), parts);
    if (!model.get("pause") || number !== model.get("number")) return;
    // The next step of a play is asked for only now that this one is painted.
    timer = setTimeout(() => {
      asked = performance.now();
      tell("seen", number);
    }, asked + model.get("pause") - performance.now());
  }

  const showText = () => (readout.textContent = model.get("text"));
  model.on("change:text", showText);
  model.on("change:number", show);
  showText();
  show();
  return () => clearTimeout(timer);
}

export default { render };

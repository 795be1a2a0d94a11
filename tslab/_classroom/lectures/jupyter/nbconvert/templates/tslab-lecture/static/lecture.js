// Steps between the screens of a lecture and makes each fit. The position is the address's #number.
(() => {
  const stage = document.getElementById("stage");
  const screens = [...stage.querySelectorAll(".screen")];
  const STEPS = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1,
                  Home: -Infinity, End: Infinity };
  let current = 0;
  let dragging = false;

  // The largest scale at which the content fits. Text is wrapped afresh at each scale.
  function fit() {
    stage.style.scale = Math.min(innerWidth / stage.offsetWidth, innerHeight / stage.offsetHeight);
    if (dragging) return; // a slider must not move from under the pointer
    const content = screens[current].querySelector(".content");
    const room = content.parentElement;
    for (let percent = 116; percent >= 20; percent -= 2) {
      const scale = percent / 100;
      content.style.scale = scale;
      content.style.width = `${room.clientWidth / scale}px`;
      const tooWide = content.scrollWidth > content.clientWidth + 1;
      if (!tooWide && content.scrollHeight * scale <= room.clientHeight) break;
    }
  }

  function show(index) {
    current = Math.max(0, Math.min(screens.length - 1, index));
    screens.forEach((screen, i) => screen.classList.toggle("current", i === current));
    document.getElementById("counter").textContent = `${current + 1} / ${screens.length}`;
    history.replaceState(null, "", `#${current + 1}`);
    dragging = false; // a menu takes the pointer's release for itself
    fit();
  }

  const showAddressed = () => show((parseInt(location.hash.slice(1), 10) || 1) - 1);

  // In the capture phase, or a slider that was just dragged would take the key for itself.
  addEventListener("keydown", (event) => {
    const modified = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
    const typing = event.target.isContentEditable ||
      event.target.matches("textarea, input:not([type=checkbox], [type=radio])");
    if (!(event.key in STEPS) || modified || (typing && !event.key.startsWith("Page"))) return;
    event.preventDefault();
    event.stopPropagation();
    show(current + STEPS[event.key]);
  }, true);
  document.getElementById("previous").onclick = () => show(current - 1);
  document.getElementById("next").onclick = () => show(current + 1);
  addEventListener("hashchange", showAddressed);
  addEventListener("resize", fit);
  addEventListener("pointerdown", () => { dragging = true; }, true);
  for (const end of ["pointerup", "pointercancel"]) {
    addEventListener(end, () => { dragging = false; requestAnimationFrame(fit); }, true);
  }

  // On a busy machine Voilà now and then loses a widget as the page loads. Load it again, but not
  // for ever.
  const watch = setInterval(() => {
    if (!stage.textContent.includes("Error displaying widget")) return;
    clearInterval(watch);
    const reloads = Number(sessionStorage.getItem("reloads"));
    sessionStorage.setItem("reloads", reloads + 1);
    if (reloads < 3) location.reload();
  }, 1000);
  setTimeout(() => clearInterval(watch), 120_000);

  // Mathematics, pictures and widgets all arrive after the page does.
  const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
  stage.querySelectorAll(".content, .room").forEach((element) => sizes.observe(element));
  showAddressed();
})();

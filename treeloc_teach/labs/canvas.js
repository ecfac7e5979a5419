// Shows the SVG that Python sends, lights what the reader points at, and reports clicks and keys.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function middle(element) {
  const box = element.getBBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

// The nearest target in a direction, with straying sideways counted double.
function nextTarget(from, [dx, dy], targets) {
  const [x0, y0] = middle(from);
  let best = from;
  let least = Infinity;
  for (const target of targets) {
    const [x, y] = middle(target);
    const ahead = (x - x0) * dx + (y - y0) * dy;
    const score = ahead + 2 * Math.abs((x - x0) * dy - (y - y0) * dx);
    if (ahead > 0.5 && score < least) [best, least] = [target, score];
  }
  return best;
}

function render({ model, el }) {
  el.classList.add("tl-canvas");
  el.innerHTML = `<div class="tl-stage"><div class="tl-picture"></div><pre class="tl-code" tabindex="0"></pre></div>
    <p class="tl-caption" aria-live="polite"></p>`;
  const [picture, code, caption] = [".tl-picture", ".tl-code", ".tl-caption"].map((part) => el.querySelector(part));
  const focusable = () => [...picture.querySelectorAll("[tabindex]")];
  const targetOf = (event) => event.target.closest(".tl-target");
  let lights = [];
  let tabStop = null;

  function light(target) {
    if (target !== undefined) lights = target ? target.dataset.lights.split(" ") : [];
    for (const mark of picture.querySelectorAll("[data-lit-by]")) {
      mark.classList.toggle("tl-lit", lights.includes(mark.dataset.litBy));
    }
  }

  // The picture is one stop for the Tab key; the arrow keys move within it.
  function placeTabStop() {
    const targets = focusable();
    const stop = targets.find((target) => target.dataset.key === tabStop) ?? targets.at(-1);
    for (const target of targets) target.tabIndex = target === stop ? 0 : -1;
    return stop;
  }

  function redraw() {
    const frame = model.get("frame");
    const hadFocus = picture.contains(document.activeElement);
    picture.innerHTML = frame.svg;
    caption.textContent = frame.caption;
    caption.classList.toggle("tl-alert", frame.alert);
    code.textContent = frame.code;
    code.hidden = !frame.code;
    const stop = placeTabStop();
    if (hadFocus) stop?.focus({ preventScroll: true });
    light();
  }

  function click(target) {
    if (!target) return;
    tabStop = target.dataset.key;
    model.send({ click: target.dataset.key });
  }

  picture.addEventListener("pointerover", (event) => light(targetOf(event)));
  picture.addEventListener("pointerleave", () => light(null));
  picture.addEventListener("focusin", (event) => event.target.matches(":focus-visible") && light(targetOf(event)));
  picture.addEventListener("focusout", () => light(null));
  // A redraw between press and release would swallow a "click" event, and JupyterLab takes the focus on mousedown.
  picture.addEventListener("pointerdown", (event) => event.button === 0 && click(targetOf(event)));
  picture.addEventListener("mousedown", (event) => event.preventDefault());
  picture.addEventListener("keydown", (event) => {
    const target = targetOf(event);
    if (!target || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) {
      tabStop = nextTarget(target, ARROWS[event.key], focusable()).dataset.key;
      placeTabStop().focus({ preventScroll: true });
    } else if (event.key === "Enter" || event.key === " ") {
      click(target);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  });
  picture.dataset.lmSuppressShortcuts = "true";

  model.on("change:frame", redraw);
  redraw();
  return () => model.off("change:frame", redraw);
}

export default { render };

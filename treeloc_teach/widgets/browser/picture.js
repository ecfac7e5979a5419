// The picture: it shows the panels, lights what the reader points at, and takes clicks, keys, typing and drags.

import { drag, pointerIn } from "./dragging.js";
import { make, middleOf, setAttribute, setText } from "./elements.js";
import { makePanel } from "./panel.js";
import { valueBox } from "./value_box.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const CLICK_PX = 10; // a pointer that moves farther between press and release has not clicked
const FINGER_PX = 22;
const IN_PLACE = { preventScroll: true };

function nameOf(target) {
  return target?.dataset.field ?? target?.dataset.key;
}

function targetOf(event) {
  return event.target.closest("[data-field], [data-key]");
}

// A finger that lands on nothing means the target nearest to it, if one is close.
function touchedTarget(event) {
  const exact = targetOf(event);
  if (event.pointerType !== "touch" || (exact && nameOf(exact) !== "paper")) return exact;
  let best = exact;
  let least = FINGER_PX;
  for (const target of event.currentTarget.querySelectorAll("[tabindex]")) {
    const { x, y } = middleOf(target);
    const away = Math.hypot(x - event.clientX, y - event.clientY);
    if (away < least) {
      best = target;
      least = away;
    }
  }
  return best;
}

// The nearest target in a direction, with straying sideways counted double.
function nextTarget(from, [dx, dy], targets) {
  const start = middleOf(from);
  let best = from;
  let bestScore = Infinity;
  for (const target of targets) {
    const { x, y } = middleOf(target);
    const ahead = (x - start.x) * dx + (y - start.y) * dy;
    const sideways = Math.abs((x - start.x) * dy - (y - start.y) * dx);
    if (ahead > 0.5 && ahead + 2 * sideways < bestScore) {
      best = target;
      bestScore = ahead + 2 * sideways;
    }
  }
  return best;
}

// Some marks show only while the reader points at, or has the focus on, the part that they belong to.
function lighting(picture) {
  let lit = [];

  function refresh() {
    for (const mark of picture.querySelectorAll("[data-lit-by]")) {
      mark.classList.toggle("tl-lit", lit.includes(mark.dataset.litBy));
    }
  }

  function light(targets) {
    lit = targets.flatMap((target) => target.dataset.lights?.split(" ") ?? []);
    refresh();
  }

  picture.onpointermove = (event) => {
    if (event.buttons) return;
    const everything = document.elementsFromPoint(event.clientX, event.clientY);
    const under = everything.filter((element) => element.matches(".tl-target"));
    // In a matrix, a row and a column lie under the pointer. On a network, a node hides the arcs that end at it.
    light(under[0]?.hasAttribute("tabindex") ? [under[0]] : under);
  };
  picture.onpointerleave = () => light([]);
  picture.addEventListener("focusout", () => light([]));
  picture.addEventListener("focusin", (event) => {
    if (event.target.matches(":focus-visible")) light([event.target]);
  });
  return { refresh, clear: () => light([]) };
}

// The picture is one stop for the Tab key, and the arrow keys move within it.
function keyboard(picture, act) {
  const targets = () => [...picture.querySelectorAll("[tabindex]")];
  let current = null; // a name, since a redraw may replace the element

  function placeTabStop() {
    const all = targets();
    const stop = all.find((target) => nameOf(target) === current) ?? all[0];
    for (const target of all) {
      if (target.tabIndex === 0 && target !== stop) target.tabIndex = -1;
    }
    if (stop) stop.tabIndex = 0;
    return stop;
  }

  function moveTo(target) {
    current = nameOf(target);
  }

  picture.onkeydown = (event) => {
    const target = targetOf(event);
    if (!target || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) {
      moveTo(nextTarget(target, ARROWS[event.key], targets()));
      placeTabStop().focus(IN_PLACE);
      event.preventDefault();
    } else if (event.key === "Enter" || event.key === " ") {
      act(target);
      event.preventDefault();
    }
  };
  return { placeTabStop, moveTo };
}

// A redraw between press and release would swallow a "click" event, so this works from the pointer's own events.
// A scroll by touch ends in pointercancel, and so is no click.
function pointer(lab, picture, lights, act) {
  let pressed = null;

  function clickUnder(event) {
    const under = document.elementsFromPoint(event.clientX, event.clientY);
    const target = under.find((element) => element.matches("[data-key]"));
    if (target) act(target, event);
  }

  picture.onpointerdown = (event) => {
    if (event.button !== 0) return;
    lab.element.focus(IN_PLACE);
    const handle = event.target.closest(".tl-handle");
    pressed = handle ? null : { name: nameOf(touchedTarget(event)), x: event.clientX, y: event.clientY };
    if (handle) {
      lights.clear();
      drag(lab, handle, event, clickUnder);
    }
  };
  picture.onpointerup = (event) => {
    const target = touchedTarget(event);
    const stayed = pressed && Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) < CLICK_PX;
    if (stayed && target && nameOf(target) === pressed.name) act(target, event);
    pressed = null;
  };
  picture.onmousedown = (event) => event.preventDefault(); // JupyterLab would take the focus
  const holdPageStill = (event) => {
    if (event.target.closest(".tl-handle")) event.preventDefault();
  };
  picture.addEventListener("touchstart", holdPageStill, { passive: false });
}

// One box that opens over whichever number the reader wants to type.
function fieldEditor(lab, stage, returnFocus) {
  let field = null;
  const editor = valueBox(lab, (value) => ({ field, value }), close);

  function close() {
    if (document.activeElement === editor) returnFocus();
    else if (editor.isTyping) return;
    editor.hidden = true;
  }

  editor.openOver = (target) => {
    const { x, y } = middleOf(target);
    const around = stage.getBoundingClientRect();
    editor.style.left = `${(100 * (x - around.x)) / around.width}%`;
    editor.style.top = `${(100 * (y - around.y)) / around.height}%`;
    editor.cancel();
    field = target.dataset.field;
    editor.ariaLabel = target.dataset.name;
    editor.hidden = false;
    editor.show(target.dataset.value);
    editor.focus(IN_PLACE);
  };
  editor.hidden = true;
  return editor;
}

export function makeStage(lab) {
  const picture = make("div", { className: "tl-picture" });
  const description = make("p", { className: "tl-spoken" });
  const hint = make("p", { className: "tl-hint" }, "Arrow keys move within the picture, and Enter clicks.");
  const stage = make("div", { className: "tl-stage" }, description, picture, hint);
  const lights = lighting(picture);
  const keys = keyboard(picture, act);
  const editor = fieldEditor(lab, stage, () => keys.placeTabStop()?.focus(IN_PLACE));
  let room = 0;
  stage.append(editor);
  pointer(lab, picture, lights, act);

  // Only the empty paper of a map needs to know where it was clicked.
  function act(target, pointerEvent = null) {
    keys.moveTo(target);
    const click = target.dataset.key;
    if (target.dataset.field) editor.openOver(target);
    else if (click === "paper") lab.send({ click, at: pointerIn(target.ownerSVGElement, pointerEvent) });
    else lab.send({ click });
  }

  stage.fit = (width) => {
    room = width;
    for (const panel of picture.children) panel.fit(room);
  };
  stage.show = (panels) => {
    const hadFocus = picture.contains(document.activeElement);
    while (picture.children.length > panels.length) picture.lastChild.remove();
    while (picture.children.length < panels.length) picture.append(makePanel());
    for (const [k, svg] of panels.entries()) {
      picture.children[k].show(svg);
      picture.children[k].fit(room);
      const part = panels.length > 1 ? `, part ${k + 1} of ${panels.length}` : "";
      setAttribute(picture.children[k], "aria-label", `Picture${part}`);
    }
    const described = new Set([...picture.children].map((panel) => panel.description));
    setText(description, [...described].join(" ").trim());
    const stop = keys.placeTabStop();
    if (hadFocus) (stop ?? lab.element).focus(IN_PLACE);
    lights.refresh();
  };
  return stage;
}

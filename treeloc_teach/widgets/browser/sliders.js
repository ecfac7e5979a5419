// A slider with a box for an exact value, and a stepper, which is a slider with buttons.

import { button, make, setEnabled, setText } from "./elements.js";
import { valueBox } from "./value_box.js";

const PLAY_INTERVAL_MS = 1600;
const LEVEL_PX = 10; // a finger that strays farther up or down than this is scrolling
const SIDEWAYS_PX = 8; // and one that goes farther across is sliding

export function slider(lab, label) {
  const title = make("span");
  const range = make("input", { type: "range" });
  const box = valueBox(lab, (value) => ({ control: label, value }));
  const element = make("span", { className: "tl-slider" }, title, range, box);
  let stops = [];
  let index = 0; // of the stop that the lab is at
  let gesture = null; // all the moves of one drag are one step for Undo
  let undecidedTouch = null;

  function send() {
    const value = stops[range.value];
    range.ariaValueText = value;
    box.show(value);
    lab.send({ control: label, value, gesture });
  }

  // A finger on a slider may be starting to scroll. So nothing is sent until it goes sideways, or lifts.
  function isLevel(event) {
    return undecidedTouch !== null && Math.abs(event.clientY - undecidedTouch.clientY) < LEVEL_PX;
  }

  function takeBackTouch() {
    if (undecidedTouch) range.value = index;
  }

  range.onpointerdown = (event) => {
    gesture = lab.newGesture();
    undecidedTouch = event.pointerType === "touch" ? event : null;
  };
  range.onpointermove = (event) => {
    if (!isLevel(event)) return;
    if (Math.abs(event.clientX - undecidedTouch.clientX) > SIDEWAYS_PX) undecidedTouch = null;
  };
  range.onpointerup = (event) => {
    if (!isLevel(event)) return;
    undecidedTouch = null;
    if (Number(range.value) !== index) send();
  };
  range.onpointercancel = takeBackTouch;
  range.onchange = takeBackTouch;
  range.onkeydown = () => {
    gesture = null;
    undecidedTouch = null;
  };
  range.oninput = () => {
    if (!undecidedTouch) send();
  };

  element.show = (control) => {
    const name = control.title ?? label;
    range.ariaLabel = name;
    box.ariaLabel = name;
    setText(title, name);
    if (lab.isBehind() && stops.length) return; // the reader is ahead of this frame
    stops = control.stops;
    index = control.index;
    range.max = stops.length - 1;
    range.value = index;
    range.ariaValueText = control.text || control.range;
    box.placeholder = control.range ?? "";
    box.show(control.text);
  };
  return element;
}

export function stepper(lab, label) {
  let timer = null;
  let isAtEnd = false;

  function go(value) {
    lab.send({ control: label, value });
  }

  function startPlaying() {
    go(isAtEnd ? "First" : "Next");
    timer = setInterval(() => {
      if (element.isConnected) go("Next");
      else stopPlaying();
    }, PLAY_INTERVAL_MS);
    play.textContent = "Pause";
  }

  function stopPlaying() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }

  function jump(word) {
    return button(word, () => {
      stopPlaying();
      go(word);
    });
  }

  const first = jump("First");
  const back = jump("Back");
  const next = jump("Next");
  const last = jump("Last");
  const play = button("Play", () => {
    if (timer) stopPlaying();
    else startPlaying();
  });
  const steps = slider(lab, label);
  const count = make("span");
  const element = make("span", { className: "tl-stepper" }, first, back, play, next, last, steps, count);

  element.show = (control) => {
    const lastStep = control.stops.length - 1;
    steps.show(control);
    isAtEnd = control.index === lastStep;
    if (isAtEnd) stopPlaying();
    for (const backwards of [first, back]) setEnabled(backwards, control.index > 0);
    for (const forwards of [next, last]) setEnabled(forwards, !isAtEnd);
    setText(count, `of ${lastStep}`);
  };
  return element;
}

// A talk in reveal.js, and the two previews of it that the speaker's view loads.

import { directionOf, isTyping, stepLabs } from "../extension/scripts/clicker.js";
import { mirrorLabs, prepareLabs, withholdLabs } from "./talk_labs.js";
import { layOut } from "./talk_layout.js";

const { Reveal, RevealNotes } = globalThis;
const isPreview = new URLSearchParams(location.search).has("receiver");
const SETTINGS = {
  width: 1920,
  height: 1080,
  margin: 0,
  minScale: 0.05,
  maxScale: 8,
  center: false,
  transition: "none",
  navigationMode: "linear",
  controls: false,
  overview: false, // a clicker's Escape would open it
  hash: true,
  hashOneBasedIndex: !isPreview, // the speaker's view counts from 0
  postMessage: isPreview, // a preview that lags behind must not turn the talk back
  fragmentInURL: true,
  scrollActivationWidth: null,
  plugins: [RevealNotes],
};
const PAGING_CODES = { 32: 1, 33: -1, 34: 1, 37: -1, 38: -1, 39: 1, 40: 1 };
const PASSED_CODES = [35, 36, 66, 78, 80, 190]; // End, Home, B, N, P and the full stop
const REVEALS_KEYS = [".", "b", "f", "g", "n", "p", "s"];

// Forwards, the reveals come first, then a stepper's steps, and then the next slide.
function turn(direction) {
  document.activeElement.dispatchEvent(new Event("tl-cancel")); // a half-typed number is no edit
  if (Reveal.isPaused()) Reveal.togglePause(false);
  else if (direction > 0 && Reveal.availableFragments().next) Reveal.next();
  else if (stepLabs(Reveal.getCurrentSlide(), direction)) return;
  else if (direction > 0) Reveal.next();
  else Reveal.prev();
}

// Before the slider or the menu that has the focus can see the key.
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const direction = directionOf(event);
  if (direction || event.key === "F5") {
    event.preventDefault();
    event.stopPropagation();
    if (direction) turn(direction);
    else document.documentElement.requestFullscreen(); // F5 is a clicker's button for starting the show
  } else if (REVEALS_KEYS.includes(event.key) && event.target.closest(".tl-lab") && !isTyping(event)) {
    event.preventDefault();
    event.target.blur(); // a lab keeps its keys to itself
    Reveal.triggerKey(event.keyCode);
  }
}

// The speaker's view passes its keys to a preview. That passes them on, since only the talk knows where a stepper is.
function previewKeys() {
  const codes = [...Object.keys(PAGING_CODES).map(Number), ...PASSED_CODES];
  const pass = (code) => parent.opener?.postMessage({ speakersKey: code }, location.origin);
  return Object.fromEntries(codes.map((code) => [code, () => pass(code)]));
}

function onMessage({ origin, data }) {
  const code = data?.speakersKey;
  if (origin !== location.origin || !code) return;
  if (code in PAGING_CODES) turn(PAGING_CODES[code]);
  else Reveal.triggerKey(code);
}

function start() {
  const slides = [...document.querySelectorAll(".slides > section")];
  for (const [k, slide] of slides.entries()) slide.dataset.number = `${k + 1} / ${slides.length}`;
  Reveal.initialize({ ...SETTINGS, keyboard: isPreview ? previewKeys() : true });
  addEventListener("beforeprint", () => slides.forEach(layOut));
  Reveal.on("slidechanged", ({ currentSlide }) => layOut(currentSlide));
  Reveal.on("ready", () => {
    layOut(Reveal.getCurrentSlide());
    document.body.dataset.state = "ready";
    if (isPreview) {
      mirrorLabs();
    } else {
      addEventListener("keydown", onKey, true);
      addEventListener("message", onMessage);
    }
  });
}

if (isPreview) {
  withholdLabs();
} else {
  prepareLabs();
}
addEventListener("DOMContentLoaded", start);

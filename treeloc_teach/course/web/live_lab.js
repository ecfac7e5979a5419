// A page's lab, from its still picture to a live one that remembers its edits.

import { button, make } from "../../widgets/browser/elements.js";
import { render } from "../../widgets/browser/lab.js";
import { findStoredMoves } from "../../widgets/browser/stored_moves.js";
import { makeModel, shortened } from "./lab_model.js";
import { progressWords, python } from "./python.js";
import { store } from "./store.js";

const LONG_HISTORY = 200; // moves. Repeating more would hold up the page.
const SLOW_MS = 15000;

// The edits are stored under `key`. The lab is laid out at once, so that nothing moves when Python arrives.
export function liveLab(figure, cell, firstFrame, key) {
  const host = figure.querySelector(".live");
  const still = figure.querySelector("figure");
  const status = figure.querySelector(".status");
  const model = makeModel(figure.id, cell, firstFrame, keep);
  const lab = { figure, model, isBorrowed: false, open, openOwn, keep, onOpen: null };
  let lastStored = null;

  function ownMoves() {
    const moves = store.get(key) ?? findStoredMoves(firstFrame, (name) => store.get(`released/${name}`));
    return Array.isArray(moves) ? moves.filter((move) => move && typeof move === "object") : [];
  }

  function keep() {
    if (lab.isBorrowed) return;
    store.set(key, model.moves());
    lastStored = JSON.stringify(ownMoves());
  }

  // While it waits, a screen reader has the still picture, since the lab itself is inert.
  function setState(state) {
    host.inert = state !== "live";
    host.hidden = state === "failed";
    still.hidden = state === "live";
    still.classList.toggle("tl-spoken", !state);
    if (state) figure.dataset.state = state;
    else delete figure.dataset.state;
  }

  // Moves that are borrowed are shown but not stored, so that the reader's own stay as they are.
  async function open(moves, isBorrowed) {
    const bar = make("progress", { ariaLabel: "Python", max: 100 });
    const words = make("span", { ariaHidden: "true" }, "Starting Python…"); // or each percent would be read out
    const slow = setTimeout(() => status.append(" ", button("Stop", python.stop)), SLOW_MS);
    lab.isBorrowed = isBorrowed;
    setState(null);
    status.replaceChildren(bar, " ", words);
    const result = await model.open(moves, (percent) => {
      bar.value = percent;
      words.textContent = progressWords(percent);
    });
    clearTimeout(slow);
    setState(result.failure ? "failed" : "live");
    status.textContent = "";
    if (result.failure) {
      const retry = button("Retry", () => open(moves, isBorrowed));
      status.append(`This lab is only a picture, because ${result.failure}. `, retry);
      if (moves.length)
        status.append(
          " ",
          button("Open it without the edits", () => open([], true)),
        );
    } else if (moves.length && !isBorrowed) {
      const news = result.missed ? "Your edits are back, but some no longer fit this lab. " : "Your edits are back. ";
      status.append(news, button("Forget them", forget));
    }
    lab.onOpen?.();
    return result;
  }

  function forget() {
    if (!confirm("Forget all your edits to this lab? This cannot be undone.")) return;
    store.set(key, []);
    openOwn();
  }

  function openOwn() {
    const moves = ownMoves();
    lastStored = JSON.stringify(moves);
    return open(moves.length > LONG_HISTORY ? shortened(moves) : moves, false);
  }

  store.watch(() => {
    if (!lab.isBorrowed && JSON.stringify(ownMoves()) !== lastStored) openOwn();
  });
  setState(null);
  render({ model, el: host });
  return lab;
}

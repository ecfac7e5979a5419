// The bridge between a page's labs and their Python, which runs in worker.js.

import { make } from "../../widgets/browser/elements.js";
import { render } from "../../widgets/browser/lab.js";

// One request is under way at a time. Stopping ends the worker, and the next request starts another.
function makePython(address) {
  const opened = new Set(); // the labs that this worker knows
  let worker = null;
  let queue = Promise.resolve();
  let settle = null;

  function end(failure) {
    if (worker) {
      // A busy worker takes seconds to die. Its last error or answer must not be taken for its successor's.
      worker.onmessage = null;
      worker.onerror = null;
      worker.terminate();
    }
    worker = null;
    opened.clear();
    settle({ failure });
  }

  function start() {
    if (location.protocol === "file:") throw new Error("the page was opened as a file, and not from a web server");
    worker = new Worker(address, { type: "module" });
    worker.onerror = () => end("this browser could not start Python");
    worker.onmessage = ({ data }) => {
      if (data.failure) end(data.failure);
      else settle({ frame: JSON.parse(data.frame) });
    };
  }

  function askNow(name, cell, earlierMoves, moves) {
    const answer = new Promise((resolve) => {
      settle = resolve;
      if (!worker) start();
      const unheard = opened.has(name) ? moves : [...earlierMoves, ...moves];
      worker.postMessage(JSON.stringify([name, cell, unheard]));
      opened.add(name);
    });
    return answer.catch((error) => ({ failure: error.message }));
  }

  function ask(...request) {
    queue = queue.then(() => askNow(...request));
    return queue;
  }

  return { ask, stop: () => end("you stopped it") };
}

// What a widget's model is to a lab in Jupyter.
function makeModel(python, name, cell, firstFrame) {
  const listeners = new Set();
  const moves = [];
  let frame = firstFrame;

  function show(next) {
    frame = next;
    for (const listener of listeners) listener();
  }

  async function send(move) {
    if (move.command === "Send still") return; // that is for a notebook, which saves a picture
    const { frame: next, failure } = await python.ask(name, cell, moves, [move]);
    if (next) moves.push(move);
    show(next ?? { ...frame, downloads: [], answers: move.id, refusal: `That move was not made, because ${failure}.` });
  }

  return {
    waiting: "Still working.",
    stop: python.stop,
    get: () => frame,
    on: (_, listener) => listeners.add(listener),
    off: (_, listener) => listeners.delete(listener),
    send,
    show,
  };
}

// The lab is laid out at once from its first frame, so that nothing moves when Python arrives.
async function bringToLife(python, figure, cell, frame) {
  const host = figure.querySelector(".live");
  const still = figure.querySelector("figure");
  const status = figure.querySelector(".status");
  const model = makeModel(python, figure.id, cell, frame);
  still.hidden = true;
  host.inert = true;
  render({ model, el: host });
  status.replaceChildren(make("progress"), " Starting Python in your browser…");

  const { frame: first, failure } = await python.ask(figure.id, cell, [], []);
  if (first) model.show(first);
  host.inert = false;
  host.hidden = !first;
  still.hidden = Boolean(first);
  status.textContent = first ? "Live, on your own computer." : `This lab is only a picture, because ${failure}.`;
  figure.dataset.state = first ? "live" : "failed";
}

const here = new URL(document.currentScript.src);
const python = makePython(new URL(`worker.js${here.search}`, here));
globalThis.startLab = (cell, frame) => bringToLife(python, document.currentScript.parentElement, cell, frame);

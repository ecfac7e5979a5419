// A chapter's tasks and visible code: each gets an editor, and a button that checks or runs it.

import { button, make, setEnabled } from "../../widgets/browser/elements.js";
import { announce } from "./banners.js";
import { progressWords, python, runtimeAddress } from "./python.js";
import { store } from "./store.js";

const RUNNER = "treeloc_teach.course.web.running";
const KEYS_HINT = "Ctrl+Enter runs it. Tab indents; to leave, press Esc and then Tab.";

// A task is known by its number, so that its code outlasts any rewording.
function keyOf(cell) {
  return cell.task ? `task/${cell.task}` : `cell/${cell.id}`;
}

export function textOf(cell) {
  const text = store.get(keyOf(cell));
  return typeof text === "string" ? text : cell.source;
}

function asEdited(cell) {
  return { ...cell, source: textOf(cell), isEdited: textOf(cell) !== cell.source };
}

function writtenTasks() {
  const keys = store.keys().filter((key) => key.startsWith("task/"));
  return Object.fromEntries(keys.map((key) => [key.slice("task/".length), String(store.get(key))]));
}

function lackNote(lacks) {
  const notebook = make("a", { href: document.querySelector("#outline .source a").href, download: "" }, "the notebook");
  const how = make("a", { href: "index.html#notebooks" }, "How to run the notebooks");
  const words = `This needs ${lacks}, which a browser does not have. It runs in `;
  return make("p", { className: "aside" }, words, notebook, ". ", how, ".");
}

function liveCell(element, cell, earlier, makeEditor) {
  const outputs = element.querySelector(".outputs");
  const published = outputs.innerHTML;
  const state = make("span", { className: "state" });
  const run = button(cell.task ? "Check" : "Run", start);
  const stop = button("Stop", python.stop);
  const reset = button("Start again", startAgain);
  const hint = make("span", { className: "keys", id: `keys-${cell.id}` }, KEYS_HINT);
  const name = cell.task ? `Your code for ${cell.task}` : `Code: ${cell.source.split("\n")[0]}`;
  const attributes = { "aria-label": name, "aria-describedby": hint.id };
  const editor = makeEditor({ text: textOf(cell), attributes, onEdit, onRun: () => run.click() });
  let shownText = textOf(cell);

  function showState() {
    const isDone = cell.task && store.get(`done/${cell.task}`);
    state.textContent = isDone ? "✓ Done" : "";
    element.classList.toggle("done", Boolean(isDone));
    reset.hidden = shownText === cell.source;
  }

  function onEdit(text) {
    shownText = text;
    if (text !== textOf(cell)) store.set(keyOf(cell), text === cell.source ? null : text);
    outputs.classList.toggle("stale", outputs.hasChildNodes());
    if (stop.hidden) showState();
  }

  function startAgain() {
    if (!confirm("Put the course’s code back? Yours will be lost.")) return;
    editor.setText(cell.source);
    if (cell.task) store.set(`done/${cell.task}`, null);
    outputs.innerHTML = published;
    outputs.className = "outputs";
    showState();
    run.focus();
  }

  function showAnswer({ html, passed, lacks }) {
    if (lacks) {
      element.querySelector(":scope > .aside")?.remove(); // it said the same
      outputs.innerHTML = shownText === cell.source ? published : "";
      outputs.prepend(lackNote(lacks));
      return;
    }
    outputs.innerHTML = html || '<pre class="output">It ran, and printed nothing.</pre>';
    if (passed !== null) outputs.classList.add(passed ? "right" : "wrong");
    if (cell.task) store.set(`done/${cell.task}`, passed || null);
  }

  async function start() {
    const request = { earlier: earlier.map(asEdited), cell: asEdited(cell), tasks: writtenTasks() };
    const onProgress = (percent) => state.replaceChildren(progressWords(percent));
    setEnabled(run, false);
    element.classList.remove("done");
    element.ariaBusy = "true";
    stop.hidden = false;
    state.textContent = cell.task ? "Checking…" : "Running…";
    const { answer, failure } = await python.ask(RUNNER, () => request, onProgress);
    outputs.className = "outputs";
    element.ariaBusy = null;
    if (answer) showAnswer(answer);
    else outputs.replaceChildren(make("p", { className: "aside" }, `It did not finish, because ${failure}.`));
    outputs.classList.toggle("stale", request.cell.source !== shownText);
    setEnabled(run, true);
    if (document.activeElement === stop) run.focus();
    stop.hidden = true;
    showState();
  }

  run.className = "run";
  stop.hidden = true;
  outputs.ariaLive = "polite";
  outputs.classList.toggle("stale", shownText !== cell.source && outputs.hasChildNodes());
  const tools = make("div", { className: "cell-tools" }, run, stop, state, hint, reset);
  element.querySelector(".highlight").replaceWith(editor.element, tools);
  store.watch(() => {
    if (textOf(cell) !== shownText) editor.setText(textOf(cell));
    if (stop.hidden) showState();
  });
  showState();
}

// `cells` has all of the chapter's code, hidden or not, since a cell may need any that stands above it.
export async function makeCellsLive(cells) {
  const elements = cells.map((cell) => document.getElementById(`cell-${cell.id}`));
  if (!elements.some(Boolean)) return;
  const library = await import(runtimeAddress("editor.js")).catch(() => null);
  if (!library) {
    const reason = location.protocol === "file:" ? "the page was opened as a file" : "the editor did not arrive";
    const retry = button("Retry", () => location.reload());
    announce("editor", `The code cannot be edited, because ${reason}. `, retry);
    return;
  }
  for (const [k, cell] of cells.entries()) {
    if (elements[k]) liveCell(elements[k], cell, cells.slice(0, k), library.makeEditor);
  }
}

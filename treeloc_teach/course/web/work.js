// The reader's work as files: all of it, to carry to another browser, and a chapter's as a notebook.

import { button, make } from "../../widgets/browser/elements.js";
import { announce } from "./banners.js";
import { textOf } from "./code_cells.js";
import { fetchFile } from "./download.js";
import { store } from "./store.js";

const FORMAT = "treeloc-teach work";
const isList = Array.isArray;
const isString = (value) => typeof value === "string";
const KINDS_OF_WORK = new Map([
  ["task", isString],
  ["cell", isString],
  ["lab", isList],
  ["talk", isList],
  ["released", isList],
  ["done", (value) => value === true],
]);

function isWork([key, value]) {
  return Boolean(KINDS_OF_WORK.get(key.split("/")[0])?.(value));
}

function allWork() {
  const entries = store.keys().map((key) => [key, store.get(key)]);
  return entries.filter(isWork);
}

function saveAs(name, value) {
  const href = URL.createObjectURL(new Blob([JSON.stringify(value, null, 1)], { type: "application/json" }));
  make("a", { download: name, href }).click();
}

export function downloadButton() {
  return button("Download all my work", () => {
    saveAs("treeloc-work.json", { format: FORMAT, version: 1, work: Object.fromEntries(allWork()) });
  });
}

async function entriesIn(file) {
  try {
    const { format, version, work } = JSON.parse(await file.text());
    const entries = Object.entries(work);
    return format === FORMAT && version === 1 && entries.every(isWork) ? entries : null;
  } catch {
    return null;
  }
}

// Gives what to tell the reader.
async function loadWork(file) {
  const entries = await entriesIn(file);
  if (!entries) return `Nothing was loaded, since ${file.name} is not a file from “Download all my work”.`;
  const differs = ([key, value]) => store.get(key) !== null && JSON.stringify(store.get(key)) !== JSON.stringify(value);
  const clashes = entries.filter(differs).map(([key]) => key);
  const question =
    `This browser has other work for: ${clashes.join(", ").replaceAll("/", " ")}.\n\n` +
    "OK replaces that with the file’s. Cancel keeps it, and loads only the rest.";
  const kept = clashes.length && !confirm(question) ? clashes : [];
  // A tick belongs to the code that earned it.
  const loaded = entries.filter(([key]) => !kept.includes(key) && !kept.includes(key.replace("done/", "task/")));
  for (const key of clashes) {
    if (key.startsWith("task/") && !kept.includes(key)) store.set(key.replace("task/", "done/"), null);
  }
  const failed = loaded.filter(([key, value]) => !store.set(key, value));
  if (failed.length) return `This browser could not store ${failed.length} of the file’s ${loaded.length} items.`;
  return kept.length ? "Loaded, except where this browser had its own." : "Your work is loaded.";
}

export function workPanel(container) {
  const news = make("p", { role: "status" });
  const chooser = make("input", { type: "file", accept: ".json", hidden: true });
  chooser.onchange = async () => {
    news.textContent = await loadWork(chooser.files[0]);
    chooser.value = ""; // so that the same file can be chosen again
    store.refresh();
  };
  const erase = button("Erase all my work", () => {
    if (!confirm("Erase your code, lab edits and progress from this browser? This cannot be undone.")) return;
    for (const key of store.keys()) {
      if (key !== "theme") store.set(key, null);
    }
    news.textContent = "Your work is erased.";
    store.refresh();
  });
  const load = button("Load my work", () => chooser.click());
  container.append(downloadButton(), load, erase, chooser, news);
}

function withAnswers(notebook, cells) {
  for (const [place, saved] of notebook.cells.entries()) {
    const cell = cells.find((each) => each.id === (saved.id ?? String(place)));
    if (!cell || textOf(cell) === cell.source) continue;
    saved.source = cell.check ? `${textOf(cell).trimEnd()}\n\n\n${cell.check}` : textOf(cell);
    saved.outputs = [];
    saved.execution_count = null;
  }
  return notebook;
}

// `link` is the link to the chapter's notebook as published.
export function answersButton(link, cells) {
  return button("Notebook with my answers", async () => {
    try {
      const notebook = await (await fetchFile(link.href)).json();
      saveAs(decodeURIComponent(link.pathname.split("/").at(-1)), withAnswers(notebook, cells));
    } catch (error) {
      announce("notebook");
      announce("notebook", `There is no notebook to give you, because ${error.message}.`);
    }
  });
}

export function warnOfStorage() {
  store.onTrouble = (hasTrouble) => {
    const words = "This browser’s storage is full or turned off. The page works, but forgets when you leave it. ";
    if (hasTrouble) announce("storage", words, downloadButton());
    else announce("storage");
  };
  if (store.isForbidden()) store.onTrouble(true);
}

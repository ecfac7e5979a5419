// The script of every page of the live site. A page's markup calls the three functions at the end.

import { startChapterLab, watchLinks } from "./chapter_labs.js";
import { makeCellsLive } from "./code_cells.js";
import { showProgress } from "./progress.js";
import { getReady, keepOffline, watchForEditions } from "./readiness.js";
import { applyTheme, followInOutline, themeButton, unfoldForPrint, watchOverflow } from "./reading.js";
import { searchButton } from "./search_box.js";
import { store } from "./store.js";
import { answersButton, warnOfStorage, workPanel } from "./work.js";

const POLL_MS = 500;

// Only once the labs are up, so that it does not compete with them for the connection.
async function keepOfflineQuietly() {
  while (document.querySelector(".lab:not([data-state])")) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  await keepOffline().catch(() => {}); // the next page tries again
}

applyTheme();
store.watch(applyTheme);
watchForEditions();
addEventListener("DOMContentLoaded", () => {
  const outline = document.getElementById("outline");
  document.querySelector("header").append(searchButton(), themeButton());
  warnOfStorage();
  watchLinks();
  watchOverflow();
  unfoldForPrint();
  if (outline) {
    followInOutline(outline);
    keepOfflineQuietly();
  }
});

globalThis.startLab = startChapterLab;
globalThis.startCells = (cells) => {
  const notebook = document.querySelector("#outline .source a");
  if (document.querySelector(".cell")) notebook.after(answersButton(notebook, cells));
  makeCellsLive(cells);
};
globalThis.startFrontPage = (chapters) => {
  showProgress(chapters);
  store.watch(() => showProgress(chapters));
  workPanel(document.querySelector(".work"));
  getReady(document.querySelector(".readiness"));
};

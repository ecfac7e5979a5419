// While jupyterlab-deck presents one of the course's notebooks, this makes a clicker work, fits each slide to the
// screen, gives it a title, and hides code that is not the point.

import { directionOf, isTyping, stepLabs } from "./clicker.js";

const SLIDE_WIDTH = 880; // before zooming: a picture, and a margin
const STARTS = ["slide", "subslide"];
const DECK_SETTLES_MS = 1200; // it rearranges the window for a second after it starts
const STYLE = `
  body.tl-talk :is(#jp-main-content-panel, #jp-main-dock-panel) { background: var(--jp-layout-color0); }
  .tl-talk .jp-Deck .jp-Notebook.jp-mod-scrollPastEnd > .jp-WindowedPanel-outer::after { display: none; }
  .tl-talk .jp-Deck :is(.jp-OutputArea-promptOverlay, .jp-Collapser, .jp-collapseHeadingButton, .in-notebook) { display: none; }
  .tl-talk .jp-Deck .jp-CodeCell:not(.tl-shows-code) .jp-Cell-inputWrapper { display: none; }
  .tl-talk .jp-Deck .jp-Cell.jp-deck-mod-onscreen {
    zoom: var(--tl-zoom); width: ${SLIDE_WIDTH}px; margin: 0 auto; padding: 2px 10px; box-shadow: none;
    --jp-content-font-size1: 19px; --jp-code-font-size: 15px;
  }
  .tl-talk .jp-Deck .jp-Cell.jp-deck-mod-onscreen:has(.tl-presenting) { zoom: 1; }
  .tl-talk .jp-Deck .jp-Notebook .jp-Cell.jp-deck-mod-onscreen { outline: none !important; box-shadow: none !important; }
  .tl-talk .jp-Deck .jp-RenderedHTMLCommon table { font-size: 17px; table-layout: auto; margin-inline: auto; }
  .tl-talk .jp-Deck .cm-content { white-space: pre-wrap; flex-shrink: 1; }
  .tl-talk .jp-Deck .jp-deck-mod-onscreen[data-tl-title]::before { content: attr(data-tl-title); display: block; }
  .tl-talk .jp-Deck .jp-deck-mod-onscreen[data-tl-title]::before, .tl-talk .jp-Deck .jp-RenderedMarkdown :is(h1, h2, h3) {
    font: 500 28px / 1.3 var(--jp-content-font-family); color: var(--jp-content-font-color1); margin: 0 0 8px;
  }`;

const typeOf = (cell) => cell.model.getMetadata("slideshow")?.slide_type;

// For each click of the talk, the last cell that it shows.
function stops(notebook) {
  const found = [0];
  for (const [k, cell] of notebook.widgets.entries()) {
    if (k === 0) continue;
    if ([...STARTS, "fragment"].includes(typeOf(cell))) found.push(k);
    else if (!typeOf(cell)) found[found.length - 1] = k;
  }
  return found;
}

// Which click shows this cell, or was the last before it.
function clickOf(notebook, index) {
  return notebook.widgets.slice(1, index + 1).filter((cell) => [...STARTS, "fragment"].includes(typeOf(cell))).length;
}

function go(notebook, direction) {
  const next = stops(notebook)[clickOf(notebook, notebook.activeCellIndex) + direction];
  if (next === undefined) return;
  notebook.mode = "command";
  notebook.deselectAll();
  notebook.activeCellIndex = next;
  notebook.node.focus({ preventScroll: true });
}

// Forwards, the reveals come first, then a stepper's steps, and then the next slide.
function turn(notebook, direction) {
  document.activeElement.dispatchEvent(new Event("tl-cancel")); // a half-typed number is no edit
  const filling = document.querySelector(".tl-presenting");
  const isToReveal = direction > 0 && notebook.node.querySelector(".jp-deck-mod-onscreen:not(.jp-deck-mod-visible)");
  const shown = [...notebook.node.querySelectorAll(".jp-deck-mod-onscreen.jp-deck-mod-visible")];
  if ((filling || !isToReveal) && shown.some((cell) => stepLabs(cell, direction))) return;
  filling?.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  go(notebook, direction);
}

// After a reload the deck comes back by itself, with no labs running and no menu to run them from. So it is ended.
function endUnaskedDeck(app) {
  let wasAsked = false;
  app.commands.commandExecuted.connect((_, { id }) => {
    if (["deck:toggle", "deck:start"].includes(id)) wasAsked = true;
  });

  async function check() {
    if (wasAsked || document.body.dataset.jpDeckMode !== "presenting") return;
    await app.restored;
    const panel = app.shell.currentWidget;
    await panel?.context?.ready;
    await new Promise((resolve) => setTimeout(resolve, DECK_SETTLES_MS));
    if (!wasAsked && panel?.content?.model?.getMetadata?.("treeloc_teach")) app.commands.execute("deck:stop");
  }

  app.shell.currentChanged?.connect(check);
  new MutationObserver(check).observe(document.body, { attributeFilter: ["data-jp-deck-mode"] });
}

export function activate(app) {
  document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
  const talk = () => {
    const notebook = app.shell.currentWidget?.content;
    const isOurs = notebook?.model?.getMetadata?.("treeloc_teach")?.talk;
    return document.body.dataset.jpDeckMode === "presenting" && isOurs ? notebook : null;
  };

  // Before JupyterLab, the slider or the menu that has the focus can see the key.
  function onKey(event) {
    const notebook = talk();
    if (!notebook || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = directionOf(event);
    const isText = isTyping(event) && !direction && event.key !== "F5";
    const isLabs = event.target.closest?.(".tl-lab") && ["Enter", "Escape"].includes(event.key);
    if (isText || isLabs || ["Tab", "F11"].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (direction) turn(notebook, direction);
  }

  // It would turn the text into its source.
  function onDoubleClick(event) {
    if (talk() && event.target.closest(".jp-MarkdownCell")) event.stopPropagation();
  }

  function dress(notebook) {
    let heading = "";
    notebook.widgets.forEach((cell, k) => {
      const source = cell.model.type === "markdown" ? cell.model.sharedModel.getSource() : "";
      const title = cell.model.getMetadata("slideshow")?.title ?? heading;
      const isStart = k === 0 || STARTS.includes(typeOf(cell));
      if (cell.model.type === "markdown") cell.rendered = true;
      if (isStart && !source.startsWith("#")) cell.node.dataset.tlTitle = title;
      else delete cell.node.dataset.tlTitle;
      heading = [...source.matchAll(/^#+ (.*)/gm)].at(-1)?.[1] ?? heading;
      cell.node.classList.toggle("tl-shows-code", Boolean(cell.model.getMetadata("tags")?.includes("show-code")));
    });
  }

  function fit() {
    const notebook = talk();
    document.body.classList.toggle("tl-talk", Boolean(notebook));
    if (!notebook) return;
    const cells = [...notebook.node.querySelectorAll(".jp-deck-mod-onscreen")];
    const height = cells.reduce((sum, cell) => sum + cell.offsetHeight, 0);
    const zoom = Math.min((notebook.node.clientWidth - 24) / SLIDE_WIDTH, (innerHeight - 24) / height);
    const before = Number(notebook.node.style.getPropertyValue("--tl-zoom"));
    // Text wraps a little differently at each zoom, so a small change could swing to and fro.
    if (zoom < before || zoom > before * 1.04) notebook.node.style.setProperty("--tl-zoom", zoom);
  }

  const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
  new MutationObserver(() => {
    const notebook = talk();
    sizes.disconnect();
    fit();
    if (!notebook) return;
    dress(notebook);
    go(notebook, 0); // from a cell that is not on a slide, the deck would start blank
    for (const node of [notebook.node, ...notebook.widgets.map((cell) => cell.node)]) sizes.observe(node);
  }).observe(document.body, { attributeFilter: ["data-jp-deck-mode"] });
  window.addEventListener("keydown", onKey, true);
  window.addEventListener("dblclick", onDoubleClick, true);
  endUnaskedDeck(app);
}

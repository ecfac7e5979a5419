// While jupyterlab-deck presents one of the course's notebooks, this makes a clicker work, fits each slide to the
// screen, gives it a title, and hides code that is not the point.

const SLIDE_WIDTH = 880; // before zooming: a picture, and a margin
const STEPS = { PageDown: 1, " ": 1, ArrowRight: 1, ArrowDown: 1, PageUp: -1, ArrowLeft: -1, ArrowUp: -1 };
const STYLE = `
  body.tl-talk :is(#jp-main-content-panel, #jp-main-dock-panel) { background: var(--jp-layout-color0); }
  .tl-talk .jp-Deck .jp-Notebook.jp-mod-scrollPastEnd > .jp-WindowedPanel-outer::after { display: none; }
  .tl-talk .jp-Deck :is(.jp-OutputArea-promptOverlay, .jp-Collapser, .jp-collapseHeadingButton, .in-notebook) { display: none; }
  .tl-talk .jp-Deck .jp-CodeCell:not(.tl-shows-code) .jp-Cell-inputWrapper { display: none; }
  .tl-talk .jp-Deck .jp-Cell.jp-deck-mod-onscreen {
    zoom: var(--tl-zoom); width: ${SLIDE_WIDTH}px; margin: 0 auto; padding: 2px 10px; box-shadow: none;
    --jp-content-font-size1: 19px; --jp-code-font-size: 15px;
  }
  .tl-talk .jp-Deck .jp-RenderedHTMLCommon table { font-size: 17px; table-layout: auto; }
  .tl-talk .jp-Deck .cm-content { white-space: pre-wrap; flex-shrink: 1; }
  .tl-talk .jp-Deck .jp-deck-mod-onscreen[data-tl-title]::before { content: attr(data-tl-title); display: block; }
  .tl-talk .jp-Deck .jp-deck-mod-onscreen[data-tl-title]::before, .tl-talk .jp-Deck .jp-RenderedMarkdown :is(h1, h2, h3) {
    font: 500 28px / 1.3 var(--jp-content-font-family); color: var(--jp-content-font-color1); margin: 0 0 8px;
  }`;

export function activate(app) {
  document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
  const talk = () => {
    const notebook = app.shell.currentWidget?.content;
    const isOurs = notebook?.model?.getMetadata?.("treeloc_teach")?.talk;
    return document.body.dataset.jpDeckMode === "presenting" && isOurs ? notebook : null;
  };
  const slides = (notebook) =>
    notebook.widgets.flatMap((cell, k) =>
      !k || cell.model.getMetadata("slideshow")?.slide_type === "slide" ? [k] : [],
    );

  function go(notebook, step) {
    const starts = slides(notebook);
    const next = starts[starts.findLastIndex((k) => k <= notebook.activeCellIndex) + step];
    document.activeElement.dispatchEvent(new Event("tl-cancel")); // a half-typed number is no edit
    if (next === undefined) return;
    notebook.mode = "command";
    notebook.deselectAll();
    notebook.activeCellIndex = next;
    notebook.node.focus({ preventScroll: true });
  }

  // Before JupyterLab, the slider or the menu that has the focus can see the key.
  function onKey(event) {
    const notebook = talk();
    if (!notebook || event.ctrlKey || event.metaKey || event.altKey) return;
    const isTyping = event.target.matches?.("input[type=text], textarea, [contenteditable=true]");
    const isLabs = event.target.closest?.(".tl-lab") && ["Enter", "Escape"].includes(event.key);
    const isPaging = event.key.startsWith("Page") || event.key === "F5";
    if ((isTyping && !isPaging) || isLabs || ["Tab", "F11"].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key in STEPS && !document.querySelector(".tl-presenting")) {
      go(notebook, event.key === " " && event.shiftKey ? -1 : STEPS[event.key]);
    }
  }

  function dress(notebook) {
    let heading = "";
    const starts = slides(notebook);
    notebook.widgets.forEach((cell, k) => {
      const source = cell.model.type === "markdown" ? cell.model.sharedModel.getSource() : "";
      const title = cell.model.getMetadata("slideshow")?.title ?? heading;
      if (starts.includes(k) && !source.startsWith("#")) cell.node.dataset.tlTitle = title;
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
}

// Comforts for a reader: the theme, the place in the outline, and word of whatever is too wide for the screen.

import { button } from "../../widgets/browser/elements.js";
import { store } from "./store.js";

const READING_LINE = 120; // pixels from the top of the window
const SMALLEST_FORMULA = 0.72;

export function applyTheme() {
  const theme = store.get("theme");
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
}

// Going back to the system's theme forgets the choice, so that the site follows the system again.
export function themeButton() {
  const toggle = button("◐", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const other = system === "dark" ? "light" : "dark";
    store.set("theme", store.get("theme") === other ? null : other);
    applyTheme();
  });
  return Object.assign(toggle, { ariaLabel: "Light or dark", title: "Light or dark", className: "theme" });
}

export function followInOutline(outline) {
  const links = [...outline.querySelectorAll("li > a")];
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  let current = null;

  function mark() {
    const link = links[headings.findLastIndex((heading) => heading.getBoundingClientRect().top < READING_LINE)];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    current = link;
    if (link) outline.scrollTop = link.offsetTop - outline.clientHeight / 2;
  }

  addEventListener("scroll", mark, { passive: true });
  outline.onclick = (event) => {
    if (event.target.closest("a") && outline.matches(":popover-open")) outline.hidePopover();
  };
  mark();
}

function shrinkToFit(formula) {
  formula.style.fontSize = "";
  const scale = formula.clientWidth / formula.scrollWidth;
  if (scale < 1) formula.style.fontSize = `${Math.max(SMALLEST_FORMULA, scale - 0.02)}em`;
}

// Only what really scrolls gets a cue, and a stop for the Tab key.
function markOverflow() {
  for (const formula of document.querySelectorAll(".pieces")) shrinkToFit(formula);
  const regions = [...document.querySelectorAll(".scrolls, .tl-narrow .tl-picture, main > :is(p, ol, ul, blockquote)")];
  const overflows = regions.map((each) => each.scrollWidth > each.clientWidth + 2 && !each.closest(".tl-spoken"));
  for (const [k, region] of regions.entries()) {
    region.classList.toggle("too-wide", overflows[k]);
    if (overflows[k]) region.tabIndex = 0;
    else region.removeAttribute("tabindex");
  }
}

// The page's size changes with the window, and when a fold opens, a font arrives or a verdict is shown.
export function watchOverflow() {
  new ResizeObserver(() => requestAnimationFrame(markOverflow)).observe(document.querySelector("main"));
}

export function unfoldForPrint() {
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("main details:not([open])")];
    for (const fold of opened) fold.open = true;
  });
  addEventListener("afterprint", () => {
    for (const fold of opened) fold.open = false;
  });
}

// One panel of a picture: an <svg> element, kept up to date with the SVG text that Python sends.

import { setAttribute } from "./elements.js";

const GLIDE = { duration: 420, easing: "ease-in-out" };
const MARGIN = 4;
const DESCRIPTION = /<desc>.*?<\/desc>\n?/s;

// From where each mark was. A new level in a jar rises from its own foot.
function glide(elements, oldBoxes) {
  const boxes = elements.map((element) => element.getBBox()); // all measured first, so that the page is laid out once
  for (const [k, element] of elements.entries()) {
    const now = boxes[k];
    const isLevel = element.dataset.glide.startsWith("level");
    let was = oldBoxes.get(element.dataset.glide);
    if (!was && isLevel) was = { x: now.x, y: now.y + now.height, height: 0 };
    if (!was || !now.height) continue;
    if (was.x === now.x && was.y === now.y && was.height === now.height) continue;
    const stretch = isLevel ? was.height / now.height : 1;
    const from = `translate(${was.x - now.x}px, ${was.y - now.y * stretch}px) scale(1, ${stretch})`;
    element.animate({ transform: [from, "none"] }, GLIDE);
  }
}

// For each line of SVG, an element on screen that was made from the same line, if there is one. And those left over.
function match(root, lines) {
  const byLine = new Map();
  for (const element of root.children) {
    if (!element.line) continue; // the handle that the reader holds
    if (!byLine.has(element.line)) byLine.set(element.line, []);
    byLine.get(element.line).push(element);
  }
  const kept = lines.map((line) => byLine.get(line)?.shift());
  const gone = [...byLine.values()].flat();
  return { kept, gone };
}

function parse(opening, lines) {
  const template = document.createElement("template");
  template.innerHTML = `${opening}${lines.join("")}</svg>`;
  return template.content.firstChild;
}

// A boxed number is named for its quantity, and must say its value too.
function sayValue(field) {
  field.dataset.name = field.ariaLabel;
  field.ariaLabel = `${field.dataset.name}: ${field.textContent}`;
}

export function makePanel() {
  const root = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  let whole = []; // the view box that Python gave
  let trimmed = null;

  // The SVG has one element on each line. Most lines outlive a move, and the browser is spared restyling those.
  root.show = (svg) => {
    const [opening, ...lines] = svg.replace(DESCRIPTION, "").split("\n").slice(0, -1);
    root.description = parse(opening, svg.match(DESCRIPTION) ?? []).textContent.trim();
    const isFirst = !root.firstChild;
    const { kept, gone } = match(root, lines);
    const oldBoxes = new Map(gone.filter((old) => old.dataset.glide).map((old) => [old.dataset.glide, old.getBBox()]));
    for (const element of gone) element.remove();

    const newLines = lines.filter((_, k) => !kept[k]);
    const fresh = parse(opening, newLines);
    for (const field of fresh.querySelectorAll(".tl-field")) sayValue(field);
    const gliding = [...fresh.children].filter((element) => element.dataset.glide);
    whole = fresh.getAttribute("viewBox").split(" ").map(Number);
    for (const { name, value } of fresh.attributes) {
      if (name !== "viewBox" && name !== "aria-label") setAttribute(root, name, value);
    }

    let next = root.firstChild;
    for (const [k, line] of lines.entries()) {
      const element = kept[k] ?? fresh.firstChild;
      element.line = line;
      // Loose labels would only confuse a reader who has the description. A phrase may say something more.
      const isLabel = element.tagName === "text" && !element.textContent.includes(" ");
      if (isLabel) setAttribute(element, "aria-hidden", String(Boolean(root.description)));
      if (element === next) next = next.nextSibling;
      else root.insertBefore(element, next);
    }
    if (!isFirst && !matchMedia("(prefers-reduced-motion: reduce)").matches) glide(gliding, oldBoxes);
  };

  // The part in view changes only if a mark would fall outside it.
  function usedPart(left, right, room) {
    const used = root.getBBox();
    const first = Math.max(left, used.x - MARGIN);
    const last = Math.min(right, used.x + used.width + MARGIN);
    const madeFor = `${room} ${whole}`;
    if (trimmed?.madeFor !== madeFor || first < trimmed.start || last > trimmed.end) {
      const width = Math.max(room, last - first);
      const centered = (first + last - width) / 2;
      const start = Math.max(left, Math.min(right - width, centered));
      trimmed = { madeFor, start, end: start + width };
    }
    return trimmed;
  }

  // A panel that is too wide for the room loses its empty margins before it shrinks.
  root.fit = (room) => {
    const [left, top, width, height] = whole;
    const right = left + width;
    const { start, end } = room && room < width ? usedPart(left, right, room) : { start: left, end: right };
    setAttribute(root, "viewBox", `${start} ${top} ${end - start} ${height}`);
    root.style.setProperty("--tl-panel", end - start);
  };
  return root;
}

// The search over the whole course. Its library and its index are fetched when it is first opened.

import { button, make } from "../../widgets/browser/elements.js";
import { fetchFile } from "./download.js";
import { runtimeAddress, siteRoot } from "./python.js";

const MOST_RESULTS = 25;
const LETTERS_BEFORE = 50;
const LETTERS_IN_ALL = 170;

async function loadFinder() {
  const entries = fetchFile(new URL("search.json", siteRoot)).then((response) => response.json());
  const [library, all] = await Promise.all([import(runtimeAddress("finder.js")), entries]);
  return library.makeFinder(all);
}

// The text round the first word that matched, with the matches marked.
function excerpt({ text, terms }) {
  const words = new RegExp(`\\b(${terms.join("|").replaceAll(".", "\\.")})\\b`, "i"); // terms are letters and numbers
  const near = text.search(words) - LETTERS_BEFORE;
  const start = near > 0 ? text.indexOf(" ", near) + 1 : 0;
  const parts = text.slice(start, start + LETTERS_IN_ALL).split(words);
  const marked = parts.map((part, k) => (k % 2 ? make("mark", {}, part) : part));
  return make("span", {}, start ? "… " : "", ...marked, start + LETTERS_IN_ALL < text.length ? "…" : "");
}

function resultItem(result) {
  const title = [make("b", {}, result.heading), " ", make("small", {}, result.page)];
  return make("li", {}, make("a", { href: new URL(result.id, siteRoot) }, ...title, excerpt(result)));
}

export function searchButton() {
  const box = make("input", { type: "search", ariaLabel: "Search the course", placeholder: "A word, or Theorem 6.5" });
  const count = make("p", { role: "status" });
  const list = make("ol");
  const close = button("Close", () => dialog.close());
  const dialog = make("dialog", { className: "search", ariaLabel: "Search" }, make("div", {}, box, close), count, list);
  let finder = null;

  async function search() {
    finder ??= loadFinder();
    try {
      const results = (await finder)(box.value);
      list.replaceChildren(...results.slice(0, MOST_RESULTS).map(resultItem));
      count.textContent = box.value.trim() ? `Places found: ${results.length || "none"}` : "";
    } catch {
      finder = null;
      count.textContent = "The search could not be fetched. Reload the page to try again.";
    }
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    box.select();
    search();
  }

  box.oninput = search;
  box.onkeydown = (event) => {
    if (event.key === "Enter") list.querySelector("a")?.click();
    if (event.key === "Escape") dialog.close(); // or it would only empty the box
  };
  dialog.onclick = (event) => {
    if (event.target === dialog || event.target.closest("a")) dialog.close();
  };
  addEventListener("keydown", (event) => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    open();
  });
  document.body.append(dialog);
  return Object.assign(button("Search", open), { title: "Ctrl+K" });
}

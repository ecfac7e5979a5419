// The front page's contents show what is done.

import { make } from "../../widgets/browser/elements.js";
import { store } from "./store.js";

function chip(words, key) {
  const isDone = Boolean(store.get(`done/${key}`));
  const mark = isDone ? "✓ " : "";
  const spoken = make("span", { className: "tl-spoken" }, isDone ? " done" : " to do");
  return make("li", { className: isDone ? "done" : "" }, mark + words, spoken);
}

// `chapters` has the `tasks` and the `practice` of each item of the contents.
export function showProgress(chapters) {
  const items = document.querySelectorAll(".contents > li");
  for (const [k, { tasks, practice }] of chapters.entries()) {
    const chips = [...tasks.map((task) => chip(task, task)), ...practice.map((call) => chip("Practice", call))];
    items[k].querySelector(".progress")?.remove();
    if (chips.length) items[k].append(make("ul", { className: "progress", ariaLabel: "Tasks" }, ...chips));
  }
}

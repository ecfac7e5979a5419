// A chapter's labs: they can be shared by a link, and a finished practice problem is noted.

import { button, make } from "../../widgets/browser/elements.js";
import { announce } from "./banners.js";
import { labInLink, makeLink, readLink } from "./links.js";
import { liveLab } from "./live_lab.js";
import { store } from "./store.js";

const FINISHED = /^(Solved|Finished)/; // the result of a practice problem, at its end
const chapterLabs = new Map();

async function copyLink(lab) {
  const status = lab.figure.querySelector(".status");
  let link;
  try {
    link = await makeLink(lab.figure.id, lab.model.moves());
  } catch (error) {
    status.textContent = error.message;
    return;
  }
  const box = make("input", { value: link, readOnly: true, ariaLabel: "The link", onfocus: () => box.select() });
  try {
    await navigator.clipboard.writeText(link);
    status.replaceChildren("Copied. ", box);
  } catch {
    status.replaceChildren("Copy this: ", box); // a page that is not served securely has no clipboard
    box.focus();
  }
}

function forgetLink(lab) {
  if (labInLink(location.hash) === lab.figure.id) history.replaceState(null, "", `#${lab.figure.id}`);
}

function sayBorrowed(lab) {
  const back = button("Back to my own", () => {
    forgetLink(lab);
    lab.openOwn();
  });
  const keep = button("Replace mine with this", () => {
    forgetLink(lab);
    lab.isBorrowed = false;
    lab.keep();
    lab.note.replaceChildren();
  });
  lab.note.replaceChildren(
    "Your own edits to this lab are set aside, and changes here are not kept. ",
    back,
    " ",
    keep,
  );
}

async function followLink(lab) {
  lab.figure.scrollIntoView();
  try {
    const { missed } = await lab.open(await readLink(location.hash), true);
    if (missed) throw new Error("This link holds a move that the lab cannot make");
    if (lab.note.firstChild) lab.note.prepend(make("b", {}, "This is what the link shows. "));
  } catch (error) {
    await lab.openOwn();
    lab.note.replaceChildren(`${error.message}, so the lab is as you would usually find it.`);
  }
  lab.figure.scrollIntoView();
}

export function startChapterLab(cell, frame) {
  const figure = document.currentScript.parentElement;
  const call = cell.split("\n").at(-1);
  const lab = liveLab(figure, cell, frame, `lab/${figure.id.slice("lab-".length)}`);
  const share = button("Copy link", () => copyLink(lab));
  chapterLabs.set(figure.id, lab);
  figure.querySelector(".tl-tools").append(share);
  lab.note = make("p", { className: "lab-note", role: "status" });
  figure.prepend(lab.note);
  lab.onOpen = () => {
    if (lab.isBorrowed && figure.dataset.state === "live") sayBorrowed(lab);
    else lab.note.replaceChildren();
  };
  lab.model.on("change:frame", () => {
    const isFinished = call.startsWith("labs.practice(") && FINISHED.test(lab.model.get().result);
    if (isFinished && !lab.isBorrowed) store.set(`done/${call}`, true);
  });
  if (labInLink(location.hash) === figure.id) followLink(lab);
  else lab.openOwn();
}

export function watchLinks() {
  function onLink(isNew) {
    const name = labInLink(location.hash);
    if (name && !chapterLabs.has(name)) announce("link", "This link is to a lab that this page does not have.");
    else if (name && isNew) followLink(chapterLabs.get(name));
  }
  addEventListener("hashchange", () => onLink(true));
  onLink(false);
}

// The live site's labs, on slides.

const SLIDES_TOOLS = ["Edit map", "Undo", "Redo", "Reset"];
const MIRROR_INTERVAL_MS = 300;

// A lab stores only its edits, so a reload would lose a stepper's place.
function keepStep(lab, name) {
  const range = () => lab.querySelector(".tl-stepper input[type=range]");
  const step = sessionStorage.getItem(name);
  if (step && range() && range().value !== step) {
    range().value = step;
    range().dispatchEvent(new Event("input"));
  }
  addEventListener("pagehide", () => sessionStorage.setItem(name, range()?.value ?? ""));
}

export function prepareLabs() {
  // Edits last as long as the tab does. Those of a rehearsal would give away answers in the lecture.
  Object.defineProperty(window, "localStorage", { get: () => sessionStorage });
  const { startLab } = globalThis;
  globalThis.startLab = async (cell, frame) => {
    const lab = document.currentScript.parentElement;
    const name = `${location.pathname} ${lab.id}`; // the same lab may be on two slides
    const started = startLab(cell, { ...frame, storedAs: `${name} ${frame.storedAs}` });
    for (const tool of lab.querySelectorAll(".tl-tools button")) {
      tool.classList.toggle("not-on-slides", !SLIDES_TOOLS.includes(tool.textContent));
    }
    await started;
    keepStep(lab, name);
  };
}

// Each preview would otherwise start a Python of its own.
export function withholdLabs() {
  globalThis.startLab = () => {};
  document.documentElement.classList.add("preview");
}

// A preview shows a copy of what the room sees, so that the speaker can read each step without turning round.
export function mirrorLabs() {
  const copied = new Map();
  setInterval(() => {
    for (const lab of document.querySelectorAll(".present .lab")) {
      const original = parent.opener?.document.querySelector(`#${lab.id} .live`);
      if (!original || original.hidden || original.innerHTML === copied.get(lab)) continue;
      copied.set(lab, original.innerHTML);
      lab.querySelector(".live").innerHTML = original.innerHTML;
      lab.querySelector("figure").hidden = true;
    }
  }, MIRROR_INTERVAL_MS);
}

// A clicker steps a lab's stepper: in a talk, which asks by the event "tl-step", and while the lab fills the screen.

const PAGE_KEYS = { PageDown: 1, PageUp: -1 };

export function stepByClicker(element, isPresenting) {
  // Whether there was a step to take.
  function step(direction) {
    const word = direction > 0 ? "Next" : "Back";
    const found = [...element.querySelectorAll(".tl-stepper button")].find((each) => each.textContent === word);
    if (!found || found.ariaDisabled === "true") return false;
    found.click();
    return true;
  }

  function onPageKey(event) {
    if (!isPresenting() || !(event.key in PAGE_KEYS)) return;
    event.preventDefault(); // or a slider that has the focus would jump
    event.stopPropagation();
    step(PAGE_KEYS[event.key]);
  }

  element.addEventListener("keydown", onPageKey, true);
  element.addEventListener("tl-step", (event) => {
    if (step(event.detail)) event.preventDefault();
  });
}

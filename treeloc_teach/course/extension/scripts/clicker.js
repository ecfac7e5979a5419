// What a clicker's keys mean, for a talk in JupyterLab and for one in reveal.js.

const DIRECTIONS = { PageDown: 1, " ": 1, ArrowRight: 1, ArrowDown: 1, PageUp: -1, ArrowLeft: -1, ArrowUp: -1 };

export function isTyping(event) {
  return Boolean(event.target.matches?.("input[type=text], textarea, [contenteditable=true]"));
}

// 1 for forwards, -1 for backwards, and 0 for any other key.
export function directionOf(event) {
  if (isTyping(event) && !event.key.startsWith("Page")) return 0;
  if (event.key === " " && event.shiftKey) return -1;
  return DIRECTIONS[event.key] ?? 0;
}

// Whether a lab in this part of a slide had a step left to take. widgets/browser/stepping.js answers.
export function stepLabs(part, direction) {
  return [...part.querySelectorAll(".tl-lab")].some((lab) => {
    const request = new CustomEvent("tl-step", { detail: direction, cancelable: true });
    if (lab.checkVisibility({ visibilityProperty: true })) lab.dispatchEvent(request);
    return request.defaultPrevented;
  });
}

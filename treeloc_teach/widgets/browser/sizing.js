// How large a lab is. It grows with the window, stacks its panels in a narrow one, and can fill the screen.

import { stepByClicker } from "./stepping.js";

const SCENE_WIDTH = 820;
const USUAL_HEIGHT = 540;
const AROUND_NOTEBOOK = 170; // the height of JupyterLab's own bars
const PRESENTING_PADDING = { across: 32, down: 24 };

// `host` is the element that the lab was given, and `element` is the lab.
export function sizing({ host, element, stage, foot, working, onPresenting }) {
  const isPresenting = () => element.classList.contains("tl-presenting");

  // The unit at which the lab would just fit the window's height.
  function tallestUnit() {
    if (!isPresenting()) return (innerHeight - AROUND_NOTEBOOK) / USUAL_HEIGHT;
    const unit = Number(element.style.getPropertyValue("--tl-unit") || 1);
    const last = working.offsetHeight ? working : foot;
    const height = (last.offsetTop + last.offsetHeight) / unit || USUAL_HEIGHT;
    return (innerHeight - PRESENTING_PADDING.down) / height;
  }

  function resize() {
    foot.style.minHeight = "";
    const width = element.clientWidth - (isPresenting() ? PRESENTING_PADDING.across : 0);
    const widestUnit = Math.floor(width - 1) / SCENE_WIDTH;
    const isOnSlide = document.body.dataset.jpDeckMode === "presenting" && !isPresenting(); // which is zoomed whole
    const unit = isOnSlide ? 1 : Math.max(1, Math.min(widestUnit, tallestUnit()));
    element.style.setProperty("--tl-unit", unit);
    element.classList.toggle("tl-narrow", width < SCENE_WIDTH);
    stage.fit(width);
  }

  // Twice, since the text wraps differently at the new size.
  function refit() {
    resize();
    resize();
  }

  async function fillScreen() {
    try {
      await element.requestFullscreen();
    } catch {
      // Where the full screen is not to be had, the top layer at least fills the window.
      element.popover = "manual";
      element.showPopover();
    }
  }

  async function leaveScreen() {
    element.popover = null;
    if (document.fullscreenElement === element) await document.exitFullscreen();
  }

  async function setPresenting(isOn) {
    if (isOn === isPresenting()) return;
    host.style.minHeight = isOn ? `${host.offsetHeight}px` : ""; // so that the notebook behind does not scroll
    element.classList.toggle("tl-presenting", isOn);
    onPresenting(isOn);
    if (isOn) await fillScreen();
    else await leaveScreen();
    refit();
    element.focus({ preventScroll: true });
  }

  element.onfullscreenchange = () => {
    if (document.fullscreenElement !== element) setPresenting(false);
  };

  stepByClicker(element, isPresenting);

  // The text under the picture keeps the most room that it has needed, so that the lab's height holds still.
  let lastWidth = 0;
  function settle() {
    if (lastWidth !== element.clientWidth) resize();
    else if (!foot.hasWarnings()) foot.style.minHeight = `${foot.offsetHeight}px`;
    lastWidth = element.clientWidth;
  }
  const observer = new ResizeObserver(() => requestAnimationFrame(settle));
  observer.observe(element);
  observer.observe(foot);

  return { refit, isPresenting, setPresenting, stop: () => observer.disconnect() };
}

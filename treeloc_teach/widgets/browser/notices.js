// What floats over a lab: the reason for a refused entry, and word that Python is slow or gone.

import { button, make, setText } from "./elements.js";

const WAITING = "Waiting for Python. If its kernel was restarted or shut down, run this cell again.";
const GONE = "This lab's kernel has stopped, so nothing here will move. Run this cell again to bring it back.";

export function makeBubble(body) {
  const bubble = make("p", { className: "tl-bubble", role: "alert", hidden: true });
  // Beside the box that the entry was typed in. With no box, it goes away.
  bubble.explain = (box, reason) => {
    bubble.hidden = !box;
    if (!box) return;
    const at = box.getBoundingClientRect();
    const around = body.getBoundingClientRect();
    const across = (100 * (at.x + at.width / 2 - around.x)) / around.width;
    bubble.style.left = `${across}%`;
    bubble.style.translate = `${-across}%`; // so that it stays inside the lab at either edge
    bubble.style.top = `${(100 * (at.bottom - around.y)) / around.height}%`;
    bubble.textContent = reason;
  };
  return bubble;
}

// On the live site the model has its own words for waiting, and a way to stop. In Jupyter it has a kernel.
export function makeNotice(model, body) {
  const notice = make("p", { className: "tl-notice", role: "status" });
  const stopButton = model.stop ? [" ", button("Stop", model.stop)] : [];
  const kernel = model.widget_manager?.kernel;
  const signals = kernel ? [kernel.statusChanged, kernel.disposed] : [];

  function onKernelChange() {
    if (!kernel.isDisposed && !["restarting", "autorestarting", "dead"].includes(kernel.status)) return;
    body.classList.add("tl-gone");
    setText(notice, GONE);
  }

  for (const signal of signals) signal.connect(onKernelChange);
  notice.isKernelGone = () => body.classList.contains("tl-gone");
  notice.sayWaiting = () => {
    const text = notice.isKernelGone() ? GONE : WAITING;
    notice.replaceChildren(model.waiting ?? text, ...stopButton);
  };
  notice.stop = () => {
    for (const signal of signals) signal.disconnect(onKernelChange);
  };
  return notice;
}

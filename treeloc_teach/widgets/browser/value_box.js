// A box for an exact value. It sends on Enter or on leaving, and keeps a refused entry beside the reason.

import { make } from "./elements.js";

// `message` makes the message for a typed text. `onDone` is told when an entry has been accepted or given up.
export function valueBox(lab, message, onDone = null) {
  const box = make("input", { type: "text", className: "tl-value", autocomplete: "off", spellcheck: false });
  let shown = ""; // the lab's own value, to which the box returns
  let sent = null; // the entry that the lab is judging, or has refused

  function finish() {
    box.cancel();
    onDone?.();
  }

  async function commit() {
    if (!box.isTyping) {
      onDone?.();
      return;
    }
    if (sent === box.value) return;
    sent = box.value;
    const { refusal } = await lab.send(message(sent));
    if (sent !== box.value) return; // the reader has typed on
    if (refusal) {
      box.ariaInvalid = "true";
      lab.explain(box, refusal);
    } else {
      finish();
    }
  }

  box.show = (text) => {
    shown = text;
    if (!box.isTyping) box.value = text;
  };
  box.cancel = () => {
    box.isTyping = false;
    box.ariaInvalid = null;
    box.value = shown;
    lab.explain(null);
  };
  box.oninput = () => {
    box.isTyping = true;
    sent = null;
  };
  box.onfocus = () => box.select();
  box.onblur = () => {
    const wasRefused = box.ariaInvalid && sent === box.value;
    if (wasRefused) finish();
    else commit();
  };
  box.onkeydown = (event) => {
    if (event.key === "Enter") commit();
    if (event.key === "Escape" && (box.isTyping || onDone)) {
      finish();
      event.stopPropagation();
    }
  };
  box.addEventListener("tl-cancel", box.cancel); // a talk sends this when it turns the page
  return box;
}

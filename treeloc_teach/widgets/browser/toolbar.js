// The result in large type, the buttons that every lab has, and their keys.

import { button, make, setEnabled, setText } from "./elements.js";

export function makeBar(lab, earlierMoves, togglePresenting) {
  const command = (word) => button(word, () => lab.send({ command: word }));
  const undo = command("Undo");
  const redo = command("Redo");
  const reset = command("Reset");
  const editMap = command("Edit map");
  const showCode = command("Show code");
  const present = button("Present", togglePresenting);
  const restore = button("Restore my edits", () => {
    for (const move of earlierMoves) lab.send(move);
  });
  const value = make("b");
  const was = make("span", { className: "tl-was" });
  const result = make("span", { className: "tl-result", ariaLive: "polite" }, value, was);
  const tools = make("span", { className: "tl-tools" }, restore, editMap, undo, redo, reset, present, showCode);
  const bar = make("div", { className: "tl-bar" }, result, tools);

  bar.undo = () => undo.click();
  bar.redo = () => redo.click();
  bar.showPresenting = (isOn) => {
    present.ariaPressed = String(isOn);
  };
  bar.show = (frame) => {
    setText(value, frame.result);
    setText(was, frame.was ? ` (was ${frame.was})` : "");
    setEnabled(undo, frame.can.Undo);
    setEnabled(redo, frame.can.Redo);
    editMap.hidden = frame.editing === undefined;
    editMap.ariaPressed = String(Boolean(frame.editing));
    showCode.ariaPressed = String(Boolean(frame.code));
    restore.hidden = !earlierMoves || frame.can.Undo || frame.can.Redo;
  };
  return bar;
}

// Such as saving and running. The keys for selecting, copying and undoing stay with the lab.
function isForNotebook(event) {
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && !"azycvx".includes(event.key.toLowerCase())) return true;
  return event.key === "Escape" || (event.shiftKey && event.key === "Enter");
}

export function shortcuts(element, bar, size) {
  element.onkeydown = (event) => {
    const letter = event.key.toLowerCase();
    const isUndoOrRedo = (event.ctrlKey || event.metaKey) && "zy".includes(letter) && !event.target.isTyping;
    if (isUndoOrRedo) {
      event.preventDefault();
      if (letter === "y" || event.shiftKey) bar.redo();
      else bar.undo();
    } else if (event.key === "Escape" && size.isPresenting()) {
      size.setPresenting(false);
    } else if (isForNotebook(event)) {
      return;
    }
    event.stopPropagation();
  };
  element.onmousedown = (event) => event.stopPropagation(); // or JupyterLab would move the focus to the cell
}

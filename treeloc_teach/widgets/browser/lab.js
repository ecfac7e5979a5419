// A whole lab. Python sends a frame, which is everything on screen, and each part shows its own piece of it.

import { controlRows } from "./controls.js";
import { make, setText } from "./elements.js";
import { makeBubble, makeNotice } from "./notices.js";
import { makeOutbox } from "./outbox.js";
import { makeStage } from "./picture.js";
import { sizing } from "./sizing.js";
import { storedMoves } from "./stored_moves.js";
import { makeCodePane, makeFoot, makeWorking } from "./texts.js";
import { makeBar, shortcuts } from "./toolbar.js";

const PAUSE_MS = 400; // longer than between steady key presses, so that saving does not hold up the next one

function download([name, base64]) {
  make("a", { download: name, href: `data:application/octet-stream;base64,${base64}` }).click();
}

export function render({ model, el: host }) {
  const element = make("div", { className: "tl-lab", tabIndex: -1, role: "group" });
  const body = make("div", { className: "tl-body" });
  const bubble = makeBubble(body);
  const notice = makeNotice(model, body);
  const outbox = makeOutbox(model, notice.sayWaiting);
  const moves = storedMoves(model);
  const lab = { ...outbox, element, explain: bubble.explain };

  const prompt = make("p", { className: "tl-prompt" });
  const rows = controlRows(lab);
  const bar = makeBar(lab, moves.earlier, () => size.setPresenting(!size.isPresenting()));
  const stage = makeStage(lab);
  const foot = makeFoot();
  const working = makeWorking(() => size.refit());
  const code = makeCodePane();
  body.append(prompt, rows, bar, stage, foot, working, code, bubble, notice);
  element.append(body);
  host.append(element);

  const size = sizing({ host, element, stage, foot, working, onPresenting: bar.showPresenting });
  shortcuts(element, bar, size);
  let pauseTimer = null;

  function show(frame) {
    const hadFocus = element.contains(document.activeElement);
    element.ariaLabel = frame.prompt;
    setText(prompt, frame.prompt);
    rows.show(frame.rows);
    bar.show(frame);
    stage.show(frame.panels);
    foot.show(frame);
    working.show(frame.working);
    code.show(frame.code);
    setText(notice, "");
    if (hadFocus && !element.contains(document.activeElement)) element.focus({ preventScroll: true });
    if (frame.fault) console.error(frame.fault);
  }

  function afterMove(move, frame) {
    for (const file of frame.downloads ?? []) download(file);
    if (move.command === "Show code") {
      if (frame.code) code.scrollIntoView({ block: "nearest" });
    } else if (!frame.refusal && !frame.forgets) {
      moves.note(move);
    }
    clearTimeout(pauseTimer);
    pauseTimer = setTimeout(() => {
      if (frame.can.Undo || frame.can.Redo) moves.write();
      if (!notice.isKernelGone()) model.send({ command: "Send still" });
    }, PAUSE_MS);
  }

  function onFrame() {
    const frame = model.get("frame");
    const move = outbox.receive(frame);
    show(frame);
    if (move) afterMove(move, frame);
  }

  model.on("change:frame", onFrame);
  onFrame();
  return () => {
    size.stop();
    notice.stop();
    model.off("change:frame", onFrame);
  };
}

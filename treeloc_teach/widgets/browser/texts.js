// What stands under the picture: its key, the caption, the working, and the code.

import { button, make, setText } from "./elements.js";

const TOKEN =
  /(?<string>'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|\b(?<keyword>import|from|as|lambda|True|False|None)\b|(?<number>\b\d[\d.]*)|./gs;

function highlighted(code) {
  return [...code.matchAll(TOKEN)].map((token) => {
    const kind = Object.keys(token.groups).find((name) => token.groups[name]);
    return kind ? make("span", { className: `tl-${kind}`, textContent: token[0] }) : token[0];
  });
}

export function makeFoot() {
  const key = make("ul", { className: "tl-key", ariaLabel: "Key" });
  const caption = make("p", { className: "tl-caption", ariaLive: "polite" });
  const warnings = make("p", { className: "tl-warnings", role: "status" });
  const foot = make("div", { className: "tl-foot" }, key, caption, warnings);
  let shownKey = null;
  foot.hasWarnings = () => warnings.textContent !== "";
  foot.show = (frame) => {
    if (shownKey !== String(frame.key)) {
      shownKey = String(frame.key);
      key.replaceChildren(...frame.key.map(([svg, means]) => make("li", { innerHTML: svg }, means)));
    }
    setText(caption, frame.refusal || frame.caption);
    caption.classList.toggle("tl-alert", Boolean(frame.refusal || frame.alert));
    setText(warnings, frame.warnings.map((text) => `⚠ ${text}`).join("\n"));
  };
  return foot;
}

export function makeWorking(onChange) {
  const working = make("ol", { className: "tl-working" });
  working.show = (lines) => {
    if (working.textContent === lines.join("")) return;
    working.replaceChildren(...lines.map((line) => make("li", {}, line)));
    onChange();
  };
  return working;
}

export function makeCodePane() {
  const source = make("pre", { tabIndex: 0 });
  const copy = button("Copy", async () => {
    getSelection().selectAllChildren(source);
    try {
      await navigator.clipboard.writeText(source.textContent);
    } catch {
      document.execCommand("copy"); // a page that is not served securely has no clipboard of its own
    }
    copy.textContent = "Copied";
  });
  const pane = make("div", { className: "tl-code" }, copy, source);
  pane.show = (code) => {
    pane.hidden = !code;
    if (source.textContent === code) return;
    source.replaceChildren(...highlighted(code));
    copy.textContent = "Copy";
  };
  return pane;
}

// The rows of controls. Each kind makes its element once, with a `show` that brings it up to date with a frame.

import { button, make, setEnabled, setText } from "./elements.js";
import { slider, stepper } from "./sliders.js";
import { valueBox } from "./value_box.js";

const UPLOAD_PIECE = 1 << 20; // Jupyter drops a message of over 10 MB without a word

function menu(lab, label) {
  const select = make("select", { ariaLabel: label });
  const element = make("span", {}, label, select);
  let listed = null;
  select.onchange = () => lab.send({ control: label, value: select.selectedIndex });
  element.show = ({ options, index }) => {
    if (listed !== options.join("\n")) {
      listed = options.join("\n");
      select.replaceChildren(...options.map((text) => new Option(text)));
    }
    if (!lab.isBehind()) select.selectedIndex = index;
  };
  return element;
}

function buttons(lab, label) {
  const element = make("span", { className: "tl-buttons", role: "group", ariaLabel: label });
  element.show = ({ options, index }) => {
    for (const [value, text] of options.entries()) {
      if (!element.children[value]) element.append(button(text, () => lab.send({ control: label, value })));
      element.children[value].ariaPressed = String(value === index);
    }
  };
  return element;
}

function plainButton(lab, label) {
  const element = button(label, () => lab.send({ control: label }));
  element.show = ({ enabled }) => setEnabled(element, enabled);
  return element;
}

// Long work comes in steps, so that the picture follows it. Each frame asks for the next step.
function automatic(lab, label) {
  const element = make("progress", { ariaLabel: label });
  element.show = () => {
    if (!lab.isBehind()) lab.send({ control: label });
  };
  return element;
}

function words(lab, label) {
  const box = valueBox(lab, (value) => ({ control: label, value }));
  const element = make("span", { className: "tl-words" }, label, box);
  box.ariaLabel = label;
  element.show = ({ text, hint }) => {
    box.placeholder = hint;
    box.show(text);
  };
  return element;
}

async function asBase64(blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function upload(lab, label) {
  const chooser = make("input", { type: "file", hidden: true });
  const choose = button(label, () => chooser.click());
  const element = make("span", {}, choose, chooser);
  let mostBytes = 0;
  element.show = ({ most }) => {
    mostBytes = most;
  };
  chooser.onchange = async () => {
    const [file] = chooser.files;
    const { name, size } = file;
    const content = size > mostBytes ? new Blob() : file; // the lab needs only the size to refuse it
    let start = 0;
    do {
      const piece = await asBase64(content.slice(start, start + UPLOAD_PIECE));
      await lab.send({ control: label, value: { name, size, start, piece } });
      start += UPLOAD_PIECE;
    } while (start < content.size);
    chooser.value = ""; // so that the same file can be chosen again
  };
  return element;
}

const KINDS = {
  slider,
  stepper,
  menu,
  buttons,
  button: plainButton,
  occasional: plainButton,
  automatic,
  words,
  upload,
};

// Elements that are in place already are left alone, since moving one would take its focus.
function arrange(row, elements) {
  for (const child of [...row.children]) {
    if (!elements.includes(child)) child.remove();
  }
  for (const [place, element] of elements.entries()) {
    if (row.children[place] !== element) row.insertBefore(element, row.children[place]);
  }
}

function controlRow(elementFor) {
  const row = make("div", { className: "tl-row" });
  const owner = make("b", { className: "tl-owner" }); // whose numbers the sliders set
  let keepsRoom = false;
  row.show = (controls) => {
    const elements = (controls ?? []).map(elementFor);
    const firstOwned = (controls ?? []).findIndex((control) => control.owner);
    if (firstOwned >= 0) {
      setText(owner, `${controls[firstOwned].owner}:`);
      elements.splice(firstOwned, 0, owner);
    }
    row.role = firstOwned >= 0 ? "group" : null;
    row.ariaLabel = firstOwned >= 0 ? controls[firstOwned].owner : null;
    arrange(row, elements);
    // A row that is empty for now keeps its room, so that the picture does not jump.
    keepsRoom = controls !== undefined && (keepsRoom || elements.length > 0);
    row.hidden = !keepsRoom;
  };
  return row;
}

export function controlRows(lab) {
  const container = make("div", { className: "tl-rows" });
  const made = new Map(); // a control that stays from one frame to the next keeps its element, and so its focus

  function elementFor(control) {
    const name = `${control.kind} ${control.label}`;
    if (!made.has(name)) made.set(name, KINDS[control.kind](lab, control.label));
    const element = made.get(name);
    element.show(control);
    return element;
  }

  container.show = (rows) => {
    while (container.children.length < rows.length) container.append(controlRow(elementFor));
    for (const [k, row] of [...container.children].entries()) row.show(rows[k]);
  };
  return container;
}

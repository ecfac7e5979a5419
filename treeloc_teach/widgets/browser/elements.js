// Making elements, and changing them only where they differ, which spares the browser and screen readers.

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

// A button that is truly disabled would drop the focus, and with it the lab's keys. So this one only says that it is.
export function button(label, act) {
  const element = make("button", { type: "button", textContent: label });
  element.onclick = () => {
    if (element.ariaDisabled !== "true") act();
  };
  return element;
}

export function setEnabled(element, isEnabled) {
  element.ariaDisabled = String(!isEnabled);
}

export function middleOf(element) {
  const box = element.getBoundingClientRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

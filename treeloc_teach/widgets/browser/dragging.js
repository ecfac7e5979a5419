// Dragging a handle. A copy of it follows the pointer at once, and the picture follows as fast as Python can.

const SLACK_PX = 5; // a finger that only taps still moves a little

function pointsIn(path) {
  const pairs = path.match(/-?[\d.]+ -?[\d.]+/g) ?? [];
  return pairs.map((pair) => pair.split(" ").map(Number));
}

function nearestOnSegment([x, y], [[ax, ay], [bx, by]]) {
  const dx = bx - ax;
  const dy = by - ay;
  const projection = ((x - ax) * dx + (y - ay) * dy) / (dx ** 2 + dy ** 2 || 1);
  const part = Math.min(1, Math.max(0, projection));
  return [ax + dx * part, ay + dy * part];
}

// A point is inside a convex outline when it lies to the same hand of every side.
function isInside([x, y], sides) {
  const hands = sides.map(([[ax, ay], [bx, by]]) => (bx - ax) * (y - ay) > (by - ay) * (x - ax));
  return new Set(hands).size === 1;
}

// The nearest place to a point that a handle can go: in its area, or on one of its tracks.
function nearestPlace({ tracks, area }, point) {
  const corners = pointsIn(area);
  const segments = corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);
  if (isInside(point, segments)) return point;
  const ends = pointsIn(tracks);
  for (let k = 0; k < ends.length; k += 2) segments.push([ends[k], ends[k + 1]]);
  const away = ([x, y]) => Math.hypot(x - point[0], y - point[1]);
  const places = segments.map((segment) => nearestOnSegment(point, segment));
  return places.reduce((best, place) => (away(place) < away(best) ? place : best));
}

// Where the pointer is, in the picture's own units.
export function pointerIn(svg, event) {
  const onScreen = svg.getBoundingClientRect();
  const view = svg.viewBox.baseVal;
  const scale = view.width / onScreen.width;
  return [view.x + (event.clientX - onScreen.x) * scale, view.y + (event.clientY - onScreen.y) * scale];
}

// A line from where a plus was taken to where it is held.
function rubberBand(svg, [x, y]) {
  const line = document.createElementNS(svg.namespaceURI, "path");
  line.classList.add("tl-rubber");
  line.reachTo = (at) => line.setAttribute("d", `M${x} ${y}L${at.join(" ")}`);
  svg.append(line);
  return line;
}

// `onClick` is told of a press that went nowhere, since a handle may lie over something that takes clicks.
export function drag(lab, handle, pointerDown, onClick) {
  const svg = handle.ownerSVGElement;
  const data = { ...handle.dataset }; // the handle itself is replaced at the first move
  const gesture = lab.newGesture();
  const [from] = pointsIn(handle.getAttribute("transform"));
  const line = handle.matches(".tl-plus") ? rubberBand(svg, from) : null;
  const slack = handle.matches(".tl-ring") ? 0 : SLACK_PX;
  const held = handle.cloneNode(true);
  let move = null;
  let answered = null;
  held.classList.add("tl-held");
  svg.append(held);
  svg.classList.add("tl-dragging");
  svg.setPointerCapture(pointerDown.pointerId);
  svg.onpointermove = (event) => {
    const strayed = Math.hypot(event.clientX - pointerDown.clientX, event.clientY - pointerDown.clientY);
    if (!move && strayed < slack) return;
    const at = nearestPlace(data, pointerIn(svg, event));
    held.setAttribute("transform", `translate(${at.join(" ")})`);
    move = { drag: data.drag, at, from, gesture };
    if (line) line.reachTo(at);
    else answered = lab.send(move);
  };
  svg.onpointerup = (event) => {
    if (move && line) answered = lab.send(move);
    if (!move && handle.matches(".tl-unseen")) onClick(event);
  };
  svg.onlostpointercapture = async () => {
    svg.onpointermove = null;
    svg.onpointerup = null;
    await answered;
    held.remove();
    line?.remove();
    svg.classList.remove("tl-dragging");
  };
}

// Fits a slide to the screen, once. Hidden reveals take their room too, so nothing moves as they appear.

const TEXT_SIZES = [48, 40, 36, 32, 28];
const LEGIBLE_SCALE = 1.72; // a picture's smallest text is 13 px, which this makes 22
const GOOD_SCALE = 1.9;
const LARGEST_SCALE = 2.6;
// The words go around the pictures, unless the pictures would be clearly larger beside a column of them.
const COLUMN_WIDTHS = [0, 900, 740, 580];
const CLEARLY = 1.12;
const SLACK_PX = 6;
const laidOut = new WeakSet();

// A subscript may hang a little below its line, so the words' own height is not held against them.
function overflows(room) {
  const isTooWide = [room, ...room.children].some((box) => box.scrollWidth > box.clientWidth + 1);
  const boxes = [room, ...room.querySelectorAll(".pictures")];
  return isTooWide || boxes.some((box) => box.scrollHeight > box.clientHeight + SLACK_PX);
}

function apply(room, { text, column, across, scale }) {
  room.classList.toggle("beside", column > 0);
  room.style.cssText = `--text: ${text}px; --column: ${column}px; --scale: ${scale}`;
  for (const strip of room.querySelectorAll(".strip")) {
    strip.style.setProperty("--across", Math.min(across, strip.children.length));
  }
}

// The largest scale at which all fits, or 0 if that is less than the least that would be of use.
function largestScale(room, layout, least) {
  function fits(scale) {
    apply(room, { ...layout, scale });
    return !overflows(room);
  }

  if (least > LARGEST_SCALE || !fits(least)) return 0;
  if (fits(LARGEST_SCALE)) return LARGEST_SCALE;
  let low = least;
  let high = LARGEST_SCALE;
  while (high - low > 0.025) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

// How many panels of a strip may stand in a row, for each number of rows.
function rowLengths(room) {
  const count = Math.max(1, ...[...room.querySelectorAll(".strip")].map((strip) => strip.children.length));
  return new Set([1, 2, 3].map((rows) => Math.ceil(count / rows)));
}

function bestLayout(room, text) {
  const hasWords = room.querySelector(".before, .after");
  let best = { text, column: 0, across: 3, scale: 0 };
  for (const column of hasWords ? COLUMN_WIDTHS : [0]) {
    for (const across of rowLengths(room)) {
      const least = best.scale < LEGIBLE_SCALE ? best.scale : best.scale * CLEARLY;
      const scale = largestScale(room, { text, column, across }, least);
      if (scale > best.scale) best = { text, column, across, scale };
    }
  }
  return best;
}

// The words shrink only for as long as that helps the pictures.
function fitPictures(room) {
  let best = null;
  for (const text of TEXT_SIZES.slice(1)) {
    const layout = bestLayout(room, text);
    const needed = best?.scale >= LEGIBLE_SCALE ? best.scale * 1.05 : best?.scale;
    if (!best || layout.scale > needed) best = layout;
    if (best.scale >= (text > 32 ? GOOD_SCALE : LEGIBLE_SCALE)) break;
  }
  apply(room, { ...best, scale: best.scale || 1 });
}

function fitWords(room) {
  for (const text of TEXT_SIZES) {
    apply(room, { text, column: 0, scale: 1 });
    if (!overflows(room)) return;
  }
}

export function layOut(slide) {
  const room = slide.querySelector(".room");
  if (laidOut.has(slide) || room.querySelector(".lab")) return; // talk.css gives a lab all that the words leave
  laidOut.add(slide);
  room.classList.add("measuring");
  if (room.querySelector(".pictures")) fitPictures(room);
  else fitWords(room);
  room.classList.remove("measuring");
}

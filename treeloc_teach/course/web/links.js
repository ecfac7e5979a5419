// A lab's moves in a link: #LAB~EDITION~MOVES. It holds only data, and what is run is always the page's own cell.

import { isUpload, shortened } from "./lab_model.js";
import { edition } from "./python.js";

const LONGEST_LINK = 2000; // letters. Mail and chat programs cut longer ones.
const MOST_MOVES = 300;
const MOST_TEXT = 60;
const DAMAGED = "This link is damaged";

const isText = (value) => typeof value === "string" && value.length <= MOST_TEXT;
const isPlace = (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
const PARTS = new Map([
  ["command", isText],
  ["control", isText],
  ["field", isText],
  ["click", isText],
  ["drag", isText],
  ["value", (value) => isText(value) || Number.isFinite(value)],
  ["at", isPlace],
  ["from", isPlace],
  ["gesture", (value) => value === null || isText(value)],
  ["former", Number.isInteger],
  ["preset", Number.isInteger],
]);

function isMove(move) {
  return move?.constructor === Object && Object.entries(move).every(([name, value]) => PARTS.get(name)?.(value));
}

async function through(stream, bytes) {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

// Throws an error that a reader can be shown, as does readLink.
export async function makeLink(name, allMoves) {
  const moves = shortened(allMoves);
  if (moves.some(isUpload)) throw new Error("A link cannot hold an uploaded file. Send the file itself.");
  // Deflate with its checksum, so that a damaged link cannot pass for another.
  const packed = await through(new CompressionStream("deflate"), JSON.stringify(moves));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const text = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fragment = `#${name}~${edition}~${text}`;
  if (fragment.length > LONGEST_LINK || moves.length > MOST_MOVES || !JSON.parse(JSON.stringify(moves)).every(isMove)) {
    throw new Error("That is too much for a link. Press Reset, and make only the edits that matter.");
  }
  return new URL(fragment, location.href).href;
}

export function labInLink(fragment) {
  return fragment.match(/^#(lab-[\w-]+)~/)?.[1];
}

export async function readLink(fragment) {
  const [, linkEdition, text] = fragment.split("~");
  if (fragment.length > LONGEST_LINK) throw new Error("This link is too long");
  if (!text) throw new Error(DAMAGED);
  if (linkEdition !== edition) throw new Error("This link is from another edition of the course");
  let moves;
  try {
    const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
    moves = JSON.parse(new TextDecoder().decode(await through(new DecompressionStream("deflate"), packed)));
  } catch {
    throw new Error(DAMAGED);
  }
  if (!Array.isArray(moves) || !moves.every(isMove)) throw new Error(DAMAGED);
  if (moves.length > MOST_MOVES) throw new Error("This link is too long");
  return moves;
}

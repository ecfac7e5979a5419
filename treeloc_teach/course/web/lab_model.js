// What a widget's model is to a lab in Jupyter. It also keeps the lab's moves, from which any Python can rebuild it.

import { python } from "./python.js";

const BRIDGE = "treeloc_teach.labs.bridge";

function presetOf(frame) {
  return frame.rows.flat().find((control) => control.label === "Preset")?.index ?? 0;
}

export function isUpload(move) {
  return move.value?.piece !== undefined;
}

// The same lab in fewer moves, though with less to undo: a preset or a Reset makes the moves before it idle.
export function shortened(moves) {
  const last = moves.findLastIndex((move) => move.preset !== undefined);
  const later = moves.slice(last + 1);
  const reachesBack = later.some((move) => move.command === "Undo" || move.command === "Redo");
  const outlastsReset = moves.some((move) => move.command === "Edit map" || "former" in move);
  if (last < 0 || reachesBack || outlastsReset) return moves;
  return [{ control: "Preset", value: moves[last].preset, preset: moves[last].preset }, ...later];
}

// `onMove` is told of each move that was made.
export function makeModel(name, cell, firstFrame, onMove) {
  const listeners = new Set();
  let moves = [];
  let frame = firstFrame;

  function show(next) {
    frame = next;
    for (const listener of listeners) listener();
  }

  function ask(newMoves, onProgress) {
    function request(known) {
      const isAfresh = !known.has(moves);
      known.add(moves);
      return [name, cell, isAfresh ? [...moves, ...newMoves] : newMoves, isAfresh];
    }
    return python.ask(BRIDGE, request, onProgress);
  }

  function note({ id: _, ...move }) {
    if (frame.refusal) {
      const hadPieces = isUpload(move) && move.value.start > 0;
      if (hadPieces) moves.splice(moves.findLastIndex((earlier) => earlier.value?.start === 0));
      return;
    }
    if (move.gesture && move.gesture === moves.at(-1)?.gesture) moves.pop(); // a drag is its last place
    const startsOver = move.command === "Reset" || move.control === "Preset";
    moves.push(startsOver && !frame.forgets ? { ...move, preset: presetOf(frame) } : move);
    onMove();
  }

  async function send(move) {
    if (move.command === "Send still") return; // that is for a notebook, which saves a picture
    const sentTo = moves;
    const { answer, failure } = await ask([move]);
    frame = answer ?? {
      ...frame,
      downloads: [],
      answers: move.id,
      refusal: `That move was not made, because ${failure}.`,
    };
    if (sentTo === moves) note(move); // or else the lab was opened anew meanwhile
    show(frame);
  }

  // Starts again, with these moves. Gives a `failure`, or how many of them were `missed`.
  async function open(earlierMoves, onProgress) {
    moves = [...earlierMoves];
    const { answer, failure } = await ask([], onProgress);
    if (answer) show({ ...answer, refusal: "" });
    return { failure, missed: answer?.missed };
  }

  return {
    waiting: "Still working.",
    keepsMoves: true,
    stop: python.stop,
    get: () => frame,
    on: (_, listener) => listeners.add(listener),
    off: (_, listener) => listeners.delete(listener),
    moves: () => moves,
    send,
    open,
  };
}

// The moves so far, kept in the browser so that a lab that is run again can offer to repeat them.

// `read` gives what is stored under a name. Edits under a former name start with the move that brings back their lab.
export function findStoredMoves(firstFrame, read) {
  const moves = read(firstFrame.storedAs);
  if (moves) return moves;
  const former = firstFrame.storedBefore?.find((name) => Array.isArray(read(name)));
  return former === undefined ? null : [{ former }, ...read(former)];
}

export function storedMoves(model) {
  const firstFrame = model.get("frame");
  // The live site's model keeps the moves itself. A second view of an edited lab has missed its start.
  const isKept = !model.keepsMoves && !firstFrame.forgets && !firstFrame.can.Undo;
  const moves = [];

  function read(name) {
    try {
      return isKept ? JSON.parse(localStorage.getItem(`treeloc-teach ${name}`)) : null;
    } catch {
      return null; // storage may be forbidden
    }
  }

  function note(move) {
    if (move.gesture && move.gesture === moves.at(-1)?.gesture) moves.pop();
    moves.push(move);
  }

  function write() {
    try {
      if (isKept) localStorage.setItem(`treeloc-teach ${firstFrame.storedAs}`, JSON.stringify(moves));
    } catch {
      // storage may be full, and the lab works without it
    }
  }

  return { earlier: findStoredMoves(firstFrame, read), note, write };
}

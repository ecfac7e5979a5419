// The moves so far, kept in the browser so that a lab that is run again can offer to repeat them.

export function storedMoves(model) {
  const firstFrame = model.get("frame");
  const name = `treeloc-teach ${firstFrame.storedAs}`;
  // The live site's model keeps the moves itself. A second view of an edited lab has missed its start.
  const isKept = !model.keepsMoves && !firstFrame.forgets && !firstFrame.can.Undo;
  const moves = [];

  function read() {
    try {
      return isKept ? JSON.parse(localStorage.getItem(name)) : null;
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
      if (isKept) localStorage.setItem(name, JSON.stringify(moves));
    } catch {
      // storage may be full, and the lab works without it
    }
  }

  return { earlier: read(), note, write };
}

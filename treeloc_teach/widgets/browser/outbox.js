// The reader's moves on their way to Python. One is under way at a time, and a drag keeps only its latest place, so
// no backlog can build up.

const PATIENCE_MS = 2500;

export function makeOutbox(model, onSlow) {
  const viewName = Math.random().toString(36).slice(2); // one lab may be on screen twice
  const queue = [];
  let count = 0;
  let sent = null;
  let timer = null;

  function newName() {
    count += 1;
    return `${viewName} ${count}`;
  }

  function sendNext() {
    if (sent || queue.length === 0) return;
    sent = queue.shift();
    timer = setTimeout(onSlow, PATIENCE_MS);
    model.send({ ...sent.message, id: sent.id });
  }

  // Resolves to the frame that answers the message.
  function send(message) {
    const last = queue.at(-1);
    if (message.gesture && last?.message.gesture === message.gesture) last.message = message;
    else queue.push({ message, id: newName(), waiting: [] });
    const answer = new Promise((resolve) => queue.at(-1).waiting.push(resolve));
    sendNext();
    return answer;
  }

  // Gives the message that this frame answers, if it is this view's.
  function receive(frame) {
    if (!sent || frame.answers !== sent.id) return null;
    const { message, waiting } = sent;
    clearTimeout(timer);
    sent = null;
    for (const resolve of waiting) resolve(frame);
    sendNext();
    return message;
  }

  return { send, receive, newGesture: newName, isBehind: () => sent !== null || queue.length > 0 };
}

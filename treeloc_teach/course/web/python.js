// The page's way to its Python, which runs in worker.js. One request is under way at a time. Stopping ends the worker,
// and the next request starts another.

const scriptAddress = new URL(document.currentScript.src);
export const edition = scriptAddress.search.slice(1);
export const siteRoot = new URL("..", scriptAddress);

// The query names the edition, so that no cache mixes the files of two.
export function runtimeAddress(name) {
  return `${new URL(name, scriptAddress)}?${edition}`;
}

function makePython() {
  const listeners = new Set();
  let known = new Set(); // whatever a caller wants to remember about this worker
  let worker = null;
  let queue = Promise.resolve();
  let settle = null;

  function end(failure) {
    if (worker) {
      // A busy worker takes seconds to die. Its last error or answer must not be taken for its successor's.
      worker.onmessage = null;
      worker.onerror = null;
      worker.terminate();
    }
    worker = null;
    known = new Set();
    settle?.({ failure });
  }

  function onMessage({ data }) {
    if (data.failure) end(data.failure);
    else if (data.answer) settle({ answer: JSON.parse(data.answer) });
    else for (const listener of listeners) listener(data.percent);
  }

  function start() {
    if (location.protocol === "file:") throw new Error("the page was opened as a file, and not from a web server");
    worker = new Worker(runtimeAddress("worker.js"), { type: "module" });
    worker.onerror = () => end("this browser could not start Python");
    worker.onmessage = onMessage;
  }

  async function askNow(module, makeRequest, onProgress) {
    const reply = new Promise((resolve) => {
      settle = resolve;
      if (!worker) start();
      worker.postMessage({ module, request: JSON.stringify(makeRequest(known)) });
    });
    const result = await reply.catch((error) => ({ failure: error.message }));
    listeners.delete(onProgress);
    return result;
  }

  // Resolves to an `answer` or a `failure`. The request is made only when its turn comes.
  function ask(module, makeRequest, onProgress = null) {
    if (onProgress) listeners.add(onProgress);
    queue = queue.then(() => askNow(module, makeRequest, onProgress));
    return queue;
  }

  return { ask, stop: () => end("you stopped it") };
}

export const python = makePython();

export function progressWords(percent) {
  return percent < 100 ? `Fetching Python: ${percent}% of about 10 MB, once only…` : "Starting Python…";
}

// Python, in a thread of its own. Each request goes to labs/bridge.py, and its answer comes back as text.

const { origin, pathname, search } = location;

// The query names the edition, so that no cache mixes the files of two.
function addressOf(name) {
  return `${new URL(name, origin + pathname)}${search}`;
}

function fail(error) {
  const lines = String(error.message ?? error).split("\n");
  postMessage({ failure: lines.findLast((line) => line.trim()) });
}

// Pyodide would wait for ever on a failure here, and a host may serve the file as some other type.
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (pending, imports) => {
  const headers = { "content-type": "application/wasm" };
  let response = await pending;
  if (response.headers.get("content-type") !== headers["content-type"]) {
    response = new Response(response.body, { headers });
  }
  return instantiate(response, imports).catch(fail);
};

async function start() {
  const packages = fetch(addressOf("packages.zip")).then((response) => response.arrayBuffer());
  const [loader, core] = await Promise.all([import(addressOf("pyodide.js")), import(addressOf("pyodide.asm.js"))]);
  const indexURL = new URL(".", addressOf("")).href;
  const pyodide = await loader.loadPyodide({ indexURL, createPyodideModule: core.default });
  pyodide.unpackArchive(await packages, "zip");
  return pyodide.pyimport("treeloc_teach.labs.bridge").answer;
}

const started = start();
self.onmessage = ({ data }) => started.then((answer) => postMessage({ frame: answer(data) })).catch(fail);

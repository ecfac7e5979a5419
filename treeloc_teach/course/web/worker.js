// Python, in a thread of its own. A request names a module, whose `answer` takes text and gives text.

import { downloadRuntime, fetchFile } from "./download.js";

// A module that was left for later is fetched when something first imports it.
const FINDER = `
import importlib, importlib.machinery, sys

class Later:
    def find_spec(self, name, path, target=None):
        if name in later_modules and fetch_later():
            importlib.invalidate_caches()
            return importlib.machinery.PathFinder.find_spec(name, path)

sys.meta_path.append(Later())
`;

// The query names the edition, so that no cache mixes the files of two.
function addressOf(name) {
  return `${new URL(name, location.href)}${location.search}`;
}

function fail(error) {
  const lines = String(error.message ?? error).split("\n");
  postMessage({ failure: lines.findLast((line) => line.trim()) });
}

let lastPercent = -1;
function sayProgress(fraction) {
  const percent = Math.floor(100 * fraction);
  if (percent !== lastPercent) postMessage({ percent });
  lastPercent = percent;
}

// Pyodide asks for its files by name, and gets those that are already on their way.
function handOver(responses) {
  const realFetch = self.fetch;
  self.fetch = async (address, options) => {
    const name = String(address).split("/").at(-1);
    if (name === "pyodide-lock.json") return realFetch(addressOf(name));
    if (!responses.has(name)) return realFetch(address, options);
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/zip"; // whatever the host called it
    return new Response(responses.get(name).body, { headers: { "content-type": type } });
  };
  // Pyodide would wait for ever on a failure here.
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (response, imports) => instantiate(response, imports).catch(fail);
}

// An import cannot wait for a promise, so this request blocks. It says whether the archive came just now.
let hasLater = false;
function fetchLater(unpack) {
  if (hasLater) return false;
  const request = new XMLHttpRequest();
  request.open("GET", addressOf("later.zip"), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
    unpack(request.response);
  } catch {
    const error = new Error("a part of Python could not be downloaded");
    fail(error); // at once, or the page would be told of a fault in the reader's code
    throw error;
  }
  hasLater = true;
  return true;
}

async function start() {
  const scripts = Promise.all([import(addressOf("pyodide.js")), import(addressOf("pyodide.asm.js"))]);
  const [[loader, core], { responses, arrived }, laterModules] = await Promise.all([
    scripts.catch(() => Promise.reject(new Error("the download failed"))),
    downloadRuntime(addressOf, sayProgress),
    fetchFile(addressOf("later.json")).then((response) => response.json()),
  ]);
  handOver(responses);
  const indexURL = new URL(".", location.href).href;
  const [pyodide] = await Promise.all([loader.loadPyodide({ indexURL, createPyodideModule: core.default }), arrived]);
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  const unpack = (archive) => pyodide.unpackArchive(archive, "zip", { extractDir });
  unpack(await responses.get("packages.zip").arrayBuffer());
  const globals = pyodide.toPy({ later_modules: laterModules, fetch_later: () => fetchLater(unpack) });
  pyodide.runPython(FINDER, { globals });
  return pyodide;
}

const started = start();
self.onmessage = async ({ data: { module, request } }) => {
  try {
    const pyodide = await started;
    postMessage({ answer: pyodide.pyimport(module).answer(request) });
  } catch (error) {
    fail(error);
  }
};

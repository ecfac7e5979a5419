// Getting the course ready: the runtime is fetched ahead, and offline.js keeps a copy of the whole site.

import { button, make } from "../../widgets/browser/elements.js";
import { announce } from "./banners.js";
import { downloadRuntime } from "./download.js";
import { progressWords, runtimeAddress, siteRoot } from "./python.js";

function offerNewEdition() {
  const reload = button("Reload", () => location.reload());
  announce("edition", "A new edition of the course has arrived. Your work carries over. ", reload);
}

export function watchForEditions() {
  let hadCopy = Boolean(navigator.serviceWorker?.controller);
  navigator.serviceWorker?.addEventListener("controllerchange", () => {
    if (hadCopy) offerNewEdition();
    hadCopy = true;
  });
}

// Resolves to whether this browser keeps a copy, once it has one. Throws if making the copy failed.
export async function keepOffline() {
  const address = new URL("offline.js", siteRoot);
  const registration = await navigator.serviceWorker?.register(address).catch((error) => {
    if (navigator.serviceWorker.controller) return navigator.serviceWorker.getRegistration();
    if (error.name === "TypeError") throw new Error("the download failed");
    return null; // the browser does not allow it here
  });
  if (!registration) return false;
  if (registration.active) {
    registration.update().catch(() => {}); // there may be no connection
    return true;
  }
  const worker = registration.installing ?? registration.waiting;
  while (worker && !["activated", "redundant"].includes(worker.state)) {
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
  if (worker?.state !== "activated") throw new Error("the copy for use offline is not complete");
  return true;
}

export async function getReady(status) {
  if (location.protocol === "file:") {
    status.textContent = "This page was opened as a file. Its labs and tasks need a web server.";
    return;
  }
  const bar = make("progress", { ariaLabel: "Getting ready", max: 100, value: 0 });
  const words = make("span", { ariaHidden: "true" }, progressWords(0)); // or each percent would be read out
  status.replaceChildren(bar, " ", words);
  try {
    const { arrived } = await downloadRuntime(runtimeAddress, (fraction) => {
      bar.value = Math.floor(100 * fraction);
      words.textContent = progressWords(bar.value);
    });
    await arrived;
    bar.removeAttribute("value");
    words.textContent = "The labs are ready. Keeping a copy of the course for use offline…";
    const isKept = await keepOffline();
    status.textContent = isKept ? "✓ Ready. The whole course now works offline." : "✓ The labs are ready.";
  } catch (error) {
    const retry = button("Retry", () => getReady(status));
    status.replaceChildren(`Not ready yet, because ${error.message}. `, retry);
  }
}

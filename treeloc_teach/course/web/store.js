// The reader's work, kept in the browser's localStorage. What cannot be kept there lasts as long as the page does.

import { siteRoot } from "./python.js";

const PREFIX = `treeloc-teach ${siteRoot.pathname} `; // two sites on one host keep their work apart
const RELEASED = /^treeloc-teach ([^ /]+)$/; // where version 1 kept a lab's edits

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function makeStore() {
  const unsaved = new Map();
  const watchers = new Set();

  // Even naming localStorage throws where it is forbidden.
  function attempt(act, fallback) {
    try {
      return act(localStorage);
    } catch {
      return fallback;
    }
  }

  // Version 1's edits are the entries "released/NAME". They are read where they lie.
  function fullName(key) {
    return key.startsWith("released/") ? `treeloc-teach ${key.slice("released/".length)}` : PREFIX + key;
  }

  function get(key) {
    if (unsaved.has(key)) return unsaved.get(key);
    return parsed(attempt((kept) => kept.getItem(fullName(key)), null));
  }

  // A value of null removes the entry. Says whether the browser kept it.
  function set(key, value) {
    const isKept = attempt((kept) => {
      if (value === null) kept.removeItem(fullName(key));
      else kept.setItem(fullName(key), JSON.stringify(value));
      return true;
    }, false);
    if (isKept) unsaved.delete(key);
    else unsaved.set(key, value);
    store.onTrouble?.(unsaved.size > 0);
    return isKept;
  }

  function keys() {
    const names = attempt((kept) => Object.keys(kept), []);
    const own = names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
    const released = names.filter((name) => RELEASED.test(name)).map((name) => name.replace(RELEASED, "released/$1"));
    return [...new Set([...own, ...released, ...unsaved.keys()])].filter((key) => get(key) !== null);
  }

  // Another tab may change an entry, and a page that did not follow it would later write over that work.
  function refresh() {
    for (const watcher of watchers) watcher();
  }
  addEventListener("storage", refresh);
  addEventListener("pageshow", (event) => {
    if (event.persisted) refresh();
  });

  const isForbidden = () => attempt((kept) => !kept, true);
  return { get, set, keys, refresh, isForbidden, watch: (watcher) => watchers.add(watcher) };
}

export const store = makeStore();

// Live labs for a page that has nothing else of the site, such as a talk. Each lab's markup calls startLab.

import { liveLab } from "./live_lab.js";

globalThis.startLab = (cell, frame) => {
  const lab = liveLab(document.currentScript.parentElement, cell, frame, `talk/${frame.storedAs}`);
  return lab.openOwn();
};

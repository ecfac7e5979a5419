// Word that concerns the whole page. It stays at the foot of the window until it is closed.

import { button, make } from "../../widgets/browser/elements.js";

const banners = make("div", { className: "banners", role: "alert" });
const byTopic = new Map();

// A topic has one banner, and one that was closed stays closed. With no content, it is taken back.
export function announce(topic, ...content) {
  if (!content.length) {
    byTopic.get(topic)?.remove();
    byTopic.delete(topic);
  } else if (!byTopic.has(topic)) {
    const close = button("Close", () => banner.remove());
    const banner = make("p", {}, ...content, " ", close);
    byTopic.set(topic, banner);
    banners.append(banner);
    document.body.append(banners);
  }
}

// MiniSearch, over the course's sections.

import MiniSearch from "minisearch";

// A number such as 6.10 is one word, so that "Theorem 6.1" finds that theorem.
function tokenize(text) {
  return text.match(/\d+(?:\.\d+)+|[\p{L}\p{N}]+/gu) ?? [];
}

function isWord(term) {
  return !/\d/.test(term);
}

// Gives a function from a query to the entries that match it, best first.
export function makeFinder(entries) {
  const index = new MiniSearch({ fields: ["heading", "text"], storeFields: ["page", "heading", "text"], tokenize });
  index.addAll(entries);
  const fuzzy = (term) => (isWord(term) && term.length > 4 ? 0.2 : false);
  return (query) => index.search(query, { prefix: isWord, fuzzy, boost: { heading: 4 }, combineWith: "AND" });
}

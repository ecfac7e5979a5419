// Fetching the runtime's large files, with word of how much has come.

// `onProgress` gets a fraction. `addressOf` gives a file's address from its name.
export async function downloadRuntime(addressOf, onProgress) {
  const sizes = await (await fetchFile(addressOf("sizes.json"))).json();
  const total = Object.values(sizes).reduce((sum, size) => sum + size);
  let received = 0;

  // A host's own count is of the compressed bytes, if it gives one at all. So these are counted after unpacking.
  async function count(response) {
    const reader = response.body.getReader();
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      received += piece.value.length;
      onProgress(Math.min(1, received / total));
    }
  }

  // Each file's response, and a promise that all of them have come whole.
  const names = Object.keys(sizes);
  const responses = await Promise.all(names.map((name) => fetchFile(addressOf(name))));
  const arrived = Promise.all(responses.map((response) => count(response.clone()))).catch(() => {
    throw new Error("the download broke off");
  });
  return { responses: new Map(names.map((name, k) => [name, responses[k]])), arrived };
}

export async function fetchFile(address) {
  const response = await fetch(address).catch(() => {
    throw new Error("the download failed");
  });
  if (!response.ok) throw new Error(`the site did not send ${new URL(address).pathname.split("/").at(-1)}`);
  return response;
}

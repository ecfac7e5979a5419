// Bundles what the live site takes from npm into built/, with the licence of every package that went in.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const FONTS = {
  "stix-two-text": ["400-normal", "400-italic", "700-normal", "700-italic"],
  "stix-two-math": ["400-normal"],
};

const { metafile } = buildSync({
  entryPoints: ["editor.js", "finder.js"],
  outdir: "built",
  bundle: true,
  minify: true,
  format: "esm",
  metafile: true,
  banner: { js: "// The licences are in licences.txt." },
});
const inputs = Object.keys(metafile.inputs);
const packages = new Set(inputs.flatMap((path) => path.match(/^node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));

for (const [family, styles] of Object.entries(FONTS)) {
  const folder = `node_modules/@fontsource/${family}`;
  packages.add(folder);
  for (const style of styles) {
    const file = `${family}-latin-${style}.woff2`;
    copyFileSync(`${folder}/files/${file}`, `built/${file}`);
  }
}

const licences = [...packages].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => name.startsWith("LICENSE"));
  return `===== ${folder.replace("node_modules/", "")} =====\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
});
writeFileSync("built/licences.txt", licences.join("\n\n"));

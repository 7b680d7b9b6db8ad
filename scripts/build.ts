import { build as bundle } from "esbuild";
import { copyFileSync, rmSync } from "node:fs";
import { build } from "wxt";
import { writeNotices } from "./notices";

// A test runner's NODE_ENV would otherwise make this a development build.
process.env.NODE_ENV = "production";

/**
 * Bundles a program with all its packages, and names the files that it took. The npm package then
 * has no dependencies, which npm loses in a global install from git.
 */
async function bundleProgram(entry: string, splitting: boolean): Promise<string[]> {
  const { metafile } = await bundle({
    entryPoints: [entry],
    outdir: ".output/companion",
    bundle: true,
    splitting,
    chunkNames: "chunks/[name]-[hash]",
    metafile: true,
    platform: "node",
    format: "esm",
    target: "node20",
    mainFields: ["module", "main"],
    alias: { "@citation-js/core": "./scripts/citation-core.cjs" },
    define: { __dirname: "import.meta.dirname" },
    banner: {
      js: `#!/usr/bin/env node
import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`,
    },
  });
  return Object.keys(metafile.inputs);
}

// Neither the chunks nor the zips of an earlier build may be taken for this one's.
for (const folder of [".output/companion/chunks", ".output/packages"]) {
  rmSync(folder, { recursive: true, force: true });
}

writeNotices(".output/companion", [
  // Only the commands that drive a browser should pay for loading Puppeteer.
  ...(await bundleProgram("companion/baleen.ts", true)),
  // The host is one file, so that it can run on while an update replaces it.
  ...(await bundleProgram("companion/host.ts", false)),
]);
copyFileSync("companion/emacs/baleen.el", ".output/companion/baleen.el");

for (const browser of ["chrome", "firefox"]) await build({ browser });

import { build as bundle } from "esbuild";
import { copyFileSync, rmSync } from "node:fs";
import { build } from "wxt";
import { writeNotices } from "./notices";

// A test runner's NODE_ENV would otherwise make this a development build.
process.env.NODE_ENV = "production";

// Zips of an earlier build must not be taken for this one's.
rmSync(".output/packages", { recursive: true, force: true });

const { metafile } = await bundle({
  entryPoints: ["companion/baleen.ts", "companion/host.ts"],
  outdir: ".output/companion",
  bundle: true,
  metafile: true,
  platform: "node",
  format: "esm",
  target: "node20",
  mainFields: ["module", "main"],
  external: ["puppeteer-core", "@puppeteer/browsers"],
  banner: {
    js: `#!/usr/bin/env node
import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`,
  },
});
copyFileSync("companion/emacs/baleen.el", ".output/companion/baleen.el");
writeNotices(".output/companion", Object.keys(metafile.inputs));

for (const browser of ["chrome", "firefox"]) await build({ browser });

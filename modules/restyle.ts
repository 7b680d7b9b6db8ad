import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build, type BuildOptions } from "esbuild";
import { defineWxtModule } from "wxt/modules";
import { blankCss, blankFile, BLANKS } from "../lib/restyle/delivery/blanks";

interface Asset {
  relativeDest: string;
  contents: string;
}

const STYLUS = "stylus-lang-bundle/dist/stylus-renderer.min.js";

/** The large libraries are plain scripts that load on need. esbuild bundles them in a moment. */
const BUNDLES: Record<string, BuildOptions> = {
  compile: { entryPoints: ["lib/restyle/usercss/compile-worker.ts"] },
  less: { entryPoints: ["lib/restyle/usercss/less.ts"], globalName: "baleenLess" },
  "dark-reader": {
    entryPoints: ["lib/restyle/paint/dark-reader.ts"],
    // Dark Reader replaces `chrome.runtime.sendMessage`, which Baleen's other scripts in the same
    // frame rely on. It gets an object of its own to do that to.
    define: { chrome: "darkReaderApi", "window.chrome": "darkReaderApi" },
    banner: { js: "(() => { let darkReaderApi = {};" },
    footer: { js: "})();" },
  },
};

async function bundle([name, options]: [string, BuildOptions]): Promise<Asset> {
  const { outputFiles } = await build({ ...options, bundle: true, minify: true, write: false });
  return { relativeDest: `restyle/${name}.js`, contents: outputFiles[0]?.text ?? "" };
}

async function assets(): Promise<Asset[]> {
  const stylus = readFileSync(createRequire(import.meta.url).resolve(STYLUS), "utf8");
  return [
    ...(await Promise.all(Object.entries(BUNDLES).map(bundle))),
    { relativeDest: "restyle/stylus.js", contents: stylus.replace(/\/\/# sourceMappingURL.*/, "") },
    ...BLANKS.map((blank) => ({ relativeDest: blankFile(blank), contents: blankCss(blank) })),
  ];
}

export default defineWxtModule((wxt) => {
  wxt.hook("build:publicAssets", async (_, files) => void files.push(...(await assets())));
  wxt.hook("build:manifestGenerated", (_, manifest) => {
    // Firefox grants user scripts only on request.
    const list = wxt.config.browser === "firefox" ? "optional_permissions" : "permissions";
    Object.assign(manifest, { [list]: [...(manifest[list] ?? []), "userScripts"] });
    manifest.permissions = [
      ...new Set([...(manifest.permissions ?? []), "webNavigation" as const]),
    ];
    manifest.commands = {
      ...manifest.commands,
      restyle: { suggested_key: { default: "Alt+Shift+S" }, description: "__MSG_restyleCommand__" },
    };
  });
});

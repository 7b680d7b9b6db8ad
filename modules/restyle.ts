import { readdirSync, readFileSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import { defineWxtModule } from "wxt/modules";
import { blankCss, blankFile, BLANKS } from "../lib/restyle/delivery/blanks";

interface Asset {
  relativeDest: string;
  contents: string;
}

const packaged = (path: string): string => readFileSync(`node_modules/${path}`, "utf8");

/** The large libraries are plain scripts that load on need. esbuild bundles them in a moment. */
const BUNDLES: Record<string, BuildOptions> = {
  compile: { entryPoints: ["lib/restyle/usercss/compile-worker.ts"] },
  less: {
    entryPoints: ["lib/restyle/usercss/less.ts"],
    globalName: "baleenLess",
    // Less has no licence file; its notice heads its own bundle.
    banner: { js: /^[^]*?\*\//.exec(packaged("less/dist/less.min.js"))?.[0] ?? "" },
  },
  "dark-reader": {
    entryPoints: ["lib/restyle/paint/dark-reader.ts"],
    // Dark Reader replaces `chrome.runtime.sendMessage`, which Baleen's other scripts in the same
    // frame rely on. It gets an object of its own to do that to.
    define: { chrome: "darkReaderApi", "window.chrome": "darkReaderApi" },
    banner: { js: "(() => { let darkReaderApi = {};" },
    footer: { js: "})();" },
  },
};

async function bundle(name: string, options: BuildOptions, packages: Set<string>): Promise<Asset> {
  const built = await build({
    ...options,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(built.metafile.inputs)) {
    const [, used] = /^(?!\(disabled\)).*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(input) ?? [];
    if (used) packages.add(used);
  }
  return { relativeDest: `restyle/${name}.js`, contents: built.outputFiles[0]?.text ?? "" };
}

/** Vite never sees these bundles, so their licences are shipped beside them. */
function licences(packages: Set<string>): Asset[] {
  return [...packages].flatMap((name) =>
    readdirSync(`node_modules/${name}`)
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => ({
        relativeDest: `restyle/licences/${name.replace("/", "-")}.txt`,
        contents: packaged(`${name}/${file}`),
      })),
  );
}

async function assets(): Promise<Asset[]> {
  const stylus = packaged("stylus-lang-bundle/dist/stylus-renderer.min.js");
  const packages = new Set([
    "stylus-lang-bundle",
    "stylus",
    "event-lite",
    "path-browserify",
    "tiny-sha1",
  ]);
  const bundles = Object.entries(BUNDLES).map(([name, options]) => bundle(name, options, packages));
  return [
    ...(await Promise.all(bundles)),
    { relativeDest: "restyle/stylus.js", contents: stylus.replace(/\/\/# sourceMappingURL.*/, "") },
    ...BLANKS.map((blank) => ({ relativeDest: blankFile(blank), contents: blankCss(blank) })),
    ...licences(packages),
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

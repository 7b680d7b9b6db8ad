// A worker that starts should read only the code of the job that woke it. The source says where to
// split, with `import()`. That gives over a hundred parts, and browsers take time for each script,
// so the parts are built as CommonJS and put into a few packs, which loader.js loads on demand.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import type { WxtViteConfig } from "wxt";
import { defineWxtModule } from "wxt/modules";
import { neededBy, type Part, packsOf } from "./packs";

type Plugin = Extract<NonNullable<WxtViteConfig["plugins"]>[number], { name: string }>;

/** The number of the pack that background.js itself holds. */
const BUILT_IN = -1;

const LOADER = "modules/worker-parts/loader.js";

const pathOf = ({ fileName }: Part): string => JSON.stringify(`./${fileName}`);

function packScript(number: number, parts: Part[]): string {
  const defined = parts.map(
    (part) => `${pathOf(part)}: function (module, exports, require) {${part.code}},\n`,
  );
  return `definePack(${number}, {\n${defined.join("")}});\n`;
}

/** For each part that is imported on demand, the numbers of the packs that it needs. */
function jobTable(parts: Part[], packs: Part[][]): string {
  const rows = parts
    .filter(({ isDynamicEntry }) => isDynamicEntry)
    .map((job) => {
      const needs = neededBy(job, parts);
      const numbers = packs.flatMap((pack, at) =>
        pack.some((it) => needs.includes(it)) ? at : [],
      );
      return `${pathOf(job)}:[${numbers.join()}]`;
    });
  return `{${rows.join()}}`;
}

/** `load` names the function that runs a script. */
const inPacks = (load: string): Plugin => ({
  name: "worker-parts",
  renderDynamicImport: () => ({ left: "importPart(", right: ")" }),
  generateBundle: {
    // Other plug-ins look at the parts first, as for their licences.
    order: "post",
    handler(_, bundle) {
      const parts = Object.values(bundle).filter((output) => output.type === "chunk");
      const entry = parts.find(({ isEntry }) => isEntry);
      if (!entry) throw new Error("The worker's bundle has no entry.");
      const [light = [], ...packs] = packsOf(entry, parts);
      const loaders = packs.map((pack, number) => {
        const source = packScript(number, pack);
        const hash = createHash("sha1").update(source).digest("hex").slice(0, 8);
        const fileName = `worker/${number}-${hash}.js`;
        this.emitFile({ type: "asset", fileName, source });
        return `() => ${load}("/${fileName}")`;
      });
      entry.code = [
        transformSync(readFileSync(LOADER, "utf8"), { minifyWhitespace: true }).code,
        packScript(BUILT_IN, light),
        `startParts(${pathOf(entry)}, [${loaders.join()}], ${jobTable(parts, packs)});\n`,
      ].join("");
      for (const { fileName } of parts) if (fileName !== entry.fileName) delete bundle[fileName];
    },
  },
});

export default defineWxtModule((wxt) => {
  wxt.hook("vite:build:extendConfig", ([entrypoint], { build, plugins }) => {
    if (entrypoint?.type !== "background" || !build?.lib) return;
    build.lib.formats = ["cjs"];
    Object.assign(build.rollupOptions?.output ?? {}, {
      chunkFileNames: "[name]-[hash].js",
      minifyInternalExports: true,
    });
    // Firefox's event page has only the one, and Chromium's service worker only the other.
    plugins?.push(inPacks(wxt.config.browser === "firefox" ? "import" : "importScripts"));
  });
});

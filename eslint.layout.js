// The layout that docs/architecture.md describes, as rules.
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import { existsSync, readdirSync } from "node:fs";
import { builtinModules } from "node:module";
import { join } from "node:path";

/**
 * A folder may import only those of its siblings that come after it, so none can form a circle.
 * One that is not listed comes last, and imports no sibling.
 */
const ORDER = {
  lib: ["app", "features", "ui", "platform", "extract", "core"],
  "lib/features": ["library", "transfer", "keys", "highlights", "rules", "dictionary", "restyle"],
  "lib/features/capture/views": ["popup", "pdf"],
  "lib/features/capture/worker": ["ways-in", "template", "folder", "pdf", "images", "delivery"],
  "lib/features/dictionary": ["word-list", "imported", "wordnet", "languages"],
  "lib/features/library/views": ["actions"],
  "lib/features/restyle": ["scripts", "usercss", "store"],
  "lib/features/restyle/views": ["backup", "editor", "install"],
  "lib/features/keys/page": ["panel"],
  "lib/platform": ["worker", "hosts", "companion"],
  "lib/extract": ["values", "paper", "pdf", "article", "convert", "facts", "selection"],
  "lib/extract/pdf": ["write", "structure", "layout", "read"],
  "lib/extract/article": ["kinds", "keep", "model", "features"],
  "lib/core": [
    "folder",
    "bibliography",
    "backup",
    "styles",
    "protocol",
    "routing",
    "search",
    "notes",
  ],
  "lib/core/search": ["results", "words"],
  "lib/core/notes/clipper": ["filters"],
  "lib/core/routing": ["clipper"],
  "lib/core/folder": ["reading", "changes", "entries", "app"],
  "lib/core/notes": [
    "clipper",
    "template",
    "page-note",
    "entry",
    "paper",
    "logseq",
    "outline",
    "text",
  ],
};
/** In every feature these come first. */
const IN_A_FEATURE = ["entrypoints", "build", "views", "page", "worker"];

const ROOT = import.meta.dirname;

const foldersIn = (folder) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

function orderZones(parent) {
  const isFeature = /^lib\/features\/[^/]+$/.test(parent);
  const order = [...(isFeature ? IN_A_FEATURE : []), ...(ORDER[parent] ?? [])];
  const rank = (name) => (order.includes(name) ? order.indexOf(name) : order.length);
  const names = foldersIn(parent);
  return names.flatMap((name) => {
    const closed = names.filter((other) => other !== name && rank(other) <= rank(name));
    const zones = closed.map((other) => ({
      target: `${parent}/${name}`,
      from: `${parent}/${other}`,
      message: `In ${parent}, ${name} may not import ${other}. See ORDER in eslint.layout.js.`,
    }));
    return [...zones, ...orderZones(`${parent}/${name}`)];
  });
}

function indexZones() {
  const features = foldersIn("lib/features");
  const indexes = features
    .flatMap((name) => ["", "worker/", "page/", "views/"].map((it) => `${name}/${it}index.ts`))
    .filter((file) => existsSync(join(ROOT, "lib/features", file)));
  return features.map((name) => ({
    target: `lib/features/${name}`,
    from: "lib/features",
    except: [name, ...indexes],
    message: "A feature uses another only through that one's index.ts.",
  }));
}

const ZONES = [
  ...orderZones("lib"),
  ...indexZones(),
  { target: "companion", from: "lib", except: ["core"], message: "The companion uses only core." },
  {
    target: "lib",
    from: ["bench", "companion", "entrypoints", "modules", "scripts", "test"],
    message: "Nothing in lib imports what is built on it.",
  },
];

// What an import's path shows of the place where its code must run.
const NODE = `^(node:|(${builtinModules.filter((name) => !name.includes("/")).join("|")})$)`;
const EXTENSION = "^(webextension-polyfill|@wxt-dev/browser|wxt)";
const PRIVILEGED = "^(webextension-polyfill|dexie)$|/(store|companion|hosts)/";
const DRAWING = "^preact|/(ui|extract)/";
const WORKER = "/worker/";
const PAGE = "/page/";
const VIEWS = "/views/";

const EXTENSION_GLOBALS = ["browser", "chrome"];
const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.browser));
const WINDOW_GLOBALS = Object.keys(globals.browser).filter((it) => !(it in globals.serviceworker));
const IN_EVERY_RUNTIME = /^(URL(SearchParams)?|Text(De|En)coder|DecompressionStream)$/;
const ALL_GLOBALS = Object.keys({ ...globals.browser, ...globals.node })
  .concat(EXTENSION_GLOBALS)
  .filter((name) => !IN_EVERY_RUNTIME.test(name));

/** Keeps imports and globals out of some files. A type runs nowhere, so any may be imported. */
function context({ files, message, imports, names = [] }) {
  const regex = [NODE, ...imports].join("|");
  const selector = `ImportExpression > Literal[value=/${regex.replaceAll("/", "\\x2f")}/]`;
  const closed = [...new Set([...NODE_GLOBALS, ...names])];
  return {
    files: files.map((folders) => `${folders}/*.{ts,tsx}`),
    ignores: ["lib/features/*/{build,entrypoints}/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex, message, allowTypeImports: true }] },
      ],
      "no-restricted-syntax": ["error", { selector, message }],
      "no-restricted-globals": ["error", ...closed.map((name) => ({ name, message }))],
    },
  };
}

/** Where two of these take a file, the later one holds. */
const CONTEXTS = [
  {
    files: ["lib/{app,features,platform}/**"],
    message: "This file may run anywhere. Move it to worker/, page/ or views/ to use this.",
    imports: [WORKER, PAGE, VIEWS, DRAWING],
    names: ["document", "window"],
  },
  {
    files: ["lib/{app,features,platform}/**/worker/**"],
    message: "The worker has no window, and draws nothing.",
    imports: [PAGE, VIEWS, DRAWING],
    names: WINDOW_GLOBALS,
  },
  {
    files: ["lib/features/**/page/**"],
    message: "A script in a web page has no store, companion or tabs. Send the worker a message.",
    imports: [WORKER, VIEWS, PRIVILEGED],
    names: ["indexedDB", "localStorage"],
  },
  {
    files: ["lib/{app,features}/**/views/**", "lib/ui/**"],
    message: "Baleen's own pages run neither the worker's code nor Node's. Send a message.",
    imports: [WORKER],
  },
  {
    files: ["lib/extract/**"],
    message: "Extraction needs a DOM, and no extension or Node API.",
    imports: [EXTENSION, "^(dexie|preact)"],
    names: EXTENSION_GLOBALS,
  },
  {
    files: ["lib/core/**"],
    message: "The worker and the companion share core, so it uses no browser or Node API.",
    imports: [EXTENSION, "^(dexie|preact)"],
    names: ALL_GLOBALS,
  },
];

export default [
  {
    files: ["{companion,entrypoints,lib}/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js"] })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: ROOT, zones: ZONES }],
    },
  },
  ...CONTEXTS.map(context),
];

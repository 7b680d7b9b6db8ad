import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

const PURE = "The worker and the companion share this folder, so it uses no browser or Node API.";
const IN_EVERY_RUNTIME = ["URL", "URLSearchParams", "TextDecoder", "TextEncoder"];
const platformGlobals = Object.keys({ ...globals.browser, ...globals.node, chrome: 0, browser: 0 })
  .filter((name) => !IN_EVERY_RUNTIME.includes(name))
  .map((name) => ({ name, message: PURE }));

export default defineConfig(
  { ignores: [".output", ".wxt", "test/**/fixtures"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
      "max-statements-per-line": "error",
    },
  },
  {
    files: ["lib/{notes,routing,search}/**"],
    rules: {
      "no-restricted-globals": ["error", ...platformGlobals],
      "no-restricted-imports": [
        "error",
        {
          paths: [...builtinModules, "webextension-polyfill", "dexie"],
          patterns: [
            { regex: "^(node:|wxt|preact)", message: PURE },
            {
              regex:
                "/(capture|companion|delivery|dictionary|emacs|extract|keys|library|messages|restyle|review|store|suggest|transfer|ui)/",
              message: PURE,
            },
          ],
        },
      ],
    },
  },
);

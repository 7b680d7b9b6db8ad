import { createRequire } from "node:module";
import { defineConfig } from "wxt";
import { CHROMIUM_KEY, FIREFOX_ID } from "./lib/core/protocol/identity";

const icon = (size: number): string => `icons/baleen-${size}.png`;

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  vite: () => ({
    resolve: {
      alias: {
        "@citation-js/core": createRequire(import.meta.url).resolve("./scripts/citation-core.cjs"),
        // Its browser build needs `document`, which a service worker lacks.
        "decode-named-character-reference": createRequire(import.meta.url).resolve(
          "decode-named-character-reference",
        ),
      },
    },
    build: { modulePreload: { polyfill: false }, chunkSizeWarningLimit: 1500 },
  }),
  manifest: ({ browser }) => ({
    name: "__MSG_name__",
    description: "__MSG_description__",
    default_locale: "en",
    icons: Object.fromEntries([16, 32, 48, 128].map((size) => [size, icon(size)])),
    action: {
      default_icon: { 16: icon(16), 32: icon(32) },
      ...(browser === "firefox" && { default_area: "navbar" }),
    },
    permissions: [
      "alarms",
      "clipboardWrite",
      "contextMenus",
      "declarativeNetRequestWithHostAccess",
      "nativeMessaging",
      "scripting",
      "storage",
      "tabs",
      "unlimitedStorage",
      "webNavigation",
      "webRequest",
      ...(browser === "firefox" ? ["webRequestBlocking"] : []),
    ],
    host_permissions: ["<all_urls>"],
    // The decoder of .xz archives is WebAssembly. Firefox's default also turns each http: request
    // into https:, which many sites lack.
    content_security_policy: { extension_pages: "script-src 'self' 'wasm-unsafe-eval'" },
    commands: {
      _execute_action: { suggested_key: { default: "Alt+Shift+K" } },
      capture: { suggested_key: { default: "Alt+Shift+L" }, description: "__MSG_commandCapture__" },
    },
    ...(browser === "firefox"
      ? {
          browser_specific_settings: {
            gecko: {
              id: FIREFOX_ID,
              strict_min_version: "140.0",
              // Mozilla counts what goes to the companion as sent, though it stays on the computer.
              data_collection_permissions: {
                required: ["browsingActivity", "websiteContent", "searchTerms"],
              },
            },
          },
        }
      : { key: CHROMIUM_KEY, minimum_chrome_version: "135" }),
  }),
});

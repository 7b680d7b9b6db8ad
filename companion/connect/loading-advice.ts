import { existsSync } from "node:fs";
import { extensionFolder, installGuide, packageFile } from "../built-files";

/** How to load the extension for good; docs/install.md says the same at length. */
export function loadingAdvice(): string {
  const zip = packageFile("firefox");
  const toMake = existsSync(zip) ? "" : "\n    (make it first, with npm run package)";
  return `If the extension is not in your browser yet, load it:
  Chromium and its relatives: chrome://extensions, Developer mode, Load unpacked
    ${extensionFolder("chromium")}
  Firefox ESR, Developer Edition and Nightly: in about:config, set xpinstall.signatures.required
  to false; then about:addons, the cog, Install Add-on From File
    ${zip}${toMake}
  Other Firefox editions keep only a signed add-on. See
    ${installGuide()}`;
}

import { build } from "esbuild";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { afterAll } from "vitest";
import { findBrowser } from "../../../../companion/browser/find-browser";
import { startBrowser, visitOwnPage } from "../../../../companion/browser/session";
import { Refusal } from "../../../../lib/core/refusal";
import { dropFolder, grantFolder } from "../../../browser/harness/chosen-folder";

/** A Chromium that works on real folders below `base` with the File System Access API. */
export async function startFolderBrowser() {
  const home = fs.mkdtempSync(join(tmpdir(), "baleen-granted-"));
  const [profile, base] = [join(home, "profile"), join(home, "folders")];
  fs.mkdirSync(base);
  grantFolder(profile, base);
  const launch = { browser: findBrowser("chromium")!, profile, headless: true, offline: true };
  const browser = await startBrowser(launch);
  const page = await visitOwnPage(await browser.newPage(), "chromium", "command-line.html");
  const { outputFiles } = await build({
    entryPoints: ["lib/platform/folder/answer.ts"],
    bundle: true,
    alias: { "@citation-js/core": "./scripts/citation-core.cjs" },
    write: false,
    globalName: "globalThis.host",
  });
  await page.evaluate(outputFiles[0]!.text);
  await page.evaluate(`addEventListener("dragover", (event) => event.preventDefault());
    globalThis.base = new Promise((take) => addEventListener("drop", (event) => {
      event.preventDefault();
      take(event.dataTransfer.items[0].getAsFileSystemHandle());
    }));
    globalThis.handles = new Map();`);
  await page.bringToFront();
  await dropFolder(page, base);
  afterAll(async () => {
    await browser.close();
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  async function ask(folder: string, op: string, args: object) {
    const names = JSON.stringify(relative(base, folder).split(sep));
    const reply = await page.evaluate(`(async () => {
      let handle = handles.get('${names}');
      for (const name of handle ? [] : ${names}) handle = await (handle ?? await base).getDirectoryHandle(name);
      handles.set('${names}', handle);
      return host.answerIn(handle, "${op}", ${JSON.stringify(args)}).then(
        (result) => ({ result }),
        ({ name, message }) => ({ name, message }),
      );
    })()`);
    const { result, name, message } = Object(reply);
    if (name) throw name === "Refusal" ? new Refusal(message) : new Error(`${name}: ${message}`);
    return result;
  }
  return { base, ask, page };
}

import { build } from "esbuild";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import puppeteer, { type Page } from "puppeteer-core";
import { findBrowser, type Family } from "../../companion/browser/find-browser";
import { chromiumFlags, firefoxPreferences } from "../../companion/browser/launch-flags";
import type { Extracted, ExtractRequest } from "../../lib/extract/extracted";

export const ADDRESS = "https://sea.example/guide/page.html";

/** Pages load nothing, and HTML sinks throw, as on the strictest sites. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; require-trusted-types-for 'script'";

export interface Tab {
  page: Page;
  /** The paths that the browser has asked for since the last `open`. */
  requests: string[];
  open(html: string, policy?: string): Promise<void>;
  extract(kind: ExtractRequest["kind"], url?: string): Promise<Extracted>;
  close(): Promise<void>;
}

async function bundle(): Promise<string> {
  const entryPoints = [fileURLToPath(new URL("../../lib/extract/extract.ts", import.meta.url))];
  const built = await build({ entryPoints, bundle: true, write: false, globalName: "baleen" });
  return `${built.outputFiles[0]?.text}; globalThis.baleen = baleen; undefined`;
}

/** A real browser with the extractor, and a server for the pages that a test gives it. */
export async function openTab(family: Family): Promise<Tab> {
  const found = findBrowser(family);
  if (!found) throw new Error(`These tests need ${family}. Run "npm test", which sets it up.`);
  const script = await bundle();
  const requests: string[] = [];
  let served = { html: "", policy: POLICY };
  let visits = 0;
  const server = createServer(({ url = "" }, response) => {
    if (url !== "/favicon.ico") requests.push(url);
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.setHeader("content-security-policy", served.policy);
    response.end(served.html);
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const browser = await puppeteer.launch({
    executablePath: found.path,
    ...(family === "firefox"
      ? { browser: "firefox", extraPrefsFirefox: firefoxPreferences(true) }
      : { pipe: true, args: chromiumFlags(true) }),
  });
  const page = await browser.newPage();
  return {
    page,
    requests,
    async open(html, policy = POLICY) {
      served = { html, policy };
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${++visits}`);
      await page.evaluate(script);
      requests.length = 0;
    },
    extract: (kind, url = ADDRESS) =>
      page.evaluate(
        `baleen.extract(document, ${JSON.stringify({ kind, url })})`,
      ) as Promise<Extracted>,
    async close() {
      await browser.close();
      server.close();
    },
  };
}

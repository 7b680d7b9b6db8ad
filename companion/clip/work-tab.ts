import { randomUUID } from "node:crypto";
import type { Browser, HTTPResponse, Page } from "puppeteer-core";
import { messageOf, Refusal } from "../../lib/core/refusal";

/** A tab as puppeteer and as the extension know it. */
export interface WorkTab {
  page: Page;
  id: number;
}

export const LOAD_MS = 30_000;
/** How long a page that draws itself with scripts gets to go quiet. */
const SETTLE_MS = 4000;

export async function openWorkTab(browser: Browser, control: Page): Promise<WorkTab> {
  const page = await browser.newPage();
  page.on("dialog", (dialog) => {
    const leaving = dialog.type() === "beforeunload";
    (leaving ? dialog.accept() : dialog.dismiss()).catch(() => undefined);
  });
  const title = randomUUID();
  await page.evaluate((text) => (document.title = text), title);
  const found = await control.waitForFunction(
    async (text) => {
      const { chrome } = globalThis as unknown as {
        chrome: typeof import("webextension-polyfill");
      };
      return (await chrome.tabs.query({})).find((tab) => tab.title === text)?.id;
    },
    { polling: 10 },
    title,
  );
  return { page, id: (await found.jsonValue()) as number };
}

function isPdf(response: HTTPResponse): boolean {
  const { "content-type": type = "", "content-disposition": name = "" } = response.headers();
  const isNamedSo = /\.pdf\b/i.test(name + new URL(response.url()).pathname);
  return response.ok() && (/pdf/i.test(type) || (isNamedSo && !/html/i.test(type)));
}

/** A browser may download a PDF, or never report that its viewer has loaded, so the answer tells. */
function pdfIn(page: Page): Promise<{ pdf: string }> {
  return new Promise((resolve) => {
    page.on("response", (response) => {
      const isOwn =
        response.request().isNavigationRequest() && response.frame() === page.mainFrame();
      if (isOwn && isPdf(response)) resolve({ pdf: response.url() });
    });
  });
}

/** Loads an address. No tab shows a download, and the extension fetches a PDF by itself. */
export function loadAddress(
  { page }: WorkTab,
  address: string,
): Promise<"page" | "download" | { pdf: string }> {
  return Promise.race([pdfIn(page), loadPage(page, address)]);
}

async function loadPage(page: Page, address: string): Promise<"page" | "download"> {
  let status: number | undefined;
  try {
    status = (
      await page.goto(address, { waitUntil: "domcontentloaded", timeout: LOAD_MS })
    )?.status();
  } catch (error) {
    if (/ERR_ABORTED|NS_BINDING_ABORTED/.test(messageOf(error))) return "download";
    const cause = /(net::|NS_ERROR_)\w+/.exec(messageOf(error))?.[0] ?? messageOf(error);
    throw new Refusal(`${address} could not be loaded: ${cause}.`);
  }
  if (status && status >= 400) throw new Refusal(`${address} answered with HTTP status ${status}.`);
  await page.waitForNetworkIdle({ idleTime: 400, timeout: SETTLE_MS }).catch(() => undefined);
  return "page";
}

import browser from "webextension-polyfill";
import { t } from "../../../platform/strings";
import type { Capture } from "../capture";

type Unread = Pick<Capture, "url" | "isPdf" | "warning">;

/** Whether a PDF was not read, so that the file itself, or another copy of it, may help. */
export function wantsFile({ isPdf, warning }: Omit<Unread, "url">): boolean {
  return Boolean(isPdf && warning && !warning.includes(t("pdfCancelled")));
}

/** Opens the page that says why, and takes the file in place of the address. */
export async function openAddPdf({ url, warning = "" }: Unread): Promise<void> {
  const query = new URLSearchParams({ url, warning });
  await browser.tabs.create({ url: `${browser.runtime.getURL("/add-pdf.html")}?${query}` });
}

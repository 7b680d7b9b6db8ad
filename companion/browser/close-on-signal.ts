import type { Browser } from "puppeteer-core";

/** Closes the browser in good order at Ctrl+C, so that its store is complete on disk. */
export function closeOnSignal(browser: Browser): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => void browser.close().catch(() => undefined));
  }
}

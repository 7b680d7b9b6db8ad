import type { Page } from "puppeteer-core";

/** What a page hands the browser to save when `act` runs. The file itself is not written. */
export async function downloadOf(page: Page, act: () => Promise<unknown>) {
  await page.evaluate(() => {
    Object(window).saved = undefined;
    HTMLAnchorElement.prototype.click = async function () {
      Object(window).saved = { name: this.download, text: await (await fetch(this.href)).text() };
    };
  });
  await act();
  const saved = await page.waitForFunction(() => Object(window).saved, { polling: 20 });
  return (await saved.jsonValue()) as { name: string; text: string };
}

import type { ElementHandle, Page } from "puppeteer-core";

/** The control with this label or text, as a user would find it. `nth` counts from 0. */
export async function control(page: Page, name: string, nth = 0) {
  const handle = await page.waitForFunction(
    (wanted, index) =>
      [...document.querySelectorAll<HTMLInputElement>("input, select, textarea, button, a")].filter(
        (element) =>
          !element.disabled &&
          [element.labels?.[0]?.textContent, element.ariaLabel ?? element.textContent].some(
            (text) => text?.replace("↵", "").trim() === wanted,
          ),
      )[index],
    { polling: 20 },
    name,
    nth,
  );
  return handle as ElementHandle<HTMLInputElement>;
}

export async function click(page: Page, name: string, nth = 0) {
  await (await control(page, name, nth)).click();
}

/** Replaces a field's text by typing. */
export async function fill(page: Page, name: string, text: string, nth = 0) {
  const field = await control(page, name, nth);
  await field.focus();
  await field.evaluate((element) => element.select());
  await (text ? page.keyboard.type(text) : page.keyboard.press("Backspace"));
}

export async function valueOf(page: Page, name: string, nth = 0) {
  return (await control(page, name, nth)).evaluate((element) => element.value);
}

export const textsOf = (page: Page, selector: string) =>
  page.$$eval(selector, (elements) => elements.map((element) => element.textContent!));

export const textOf = async (page: Page, selector = "body") =>
  (await textsOf(page, selector)).join("\n");

import type { Frame, Page } from "puppeteer-core";

/** The middle of a piece of an element's text, in the tab's coordinates. */
export async function pointOf(where: Page | Frame, selector: string, piece: string) {
  const element = (await where.waitForSelector(selector))!;
  const point = await element.evaluate((root, wanted) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const at = walker.currentNode.textContent!.indexOf(wanted);
      if (at < 0) continue;
      const range = new Range();
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + wanted.length);
      const { x, y, width, height } = range.getClientRects()[0]!;
      return { x: x + width / 2, y: y + height / 2 };
    }
    throw new Error(`No "${wanted}" in ${root.outerHTML}`);
  }, piece);
  for (let frame = element.frame; frame.parentFrame(); frame = frame.parentFrame()!) {
    const offset = await (await frame.frameElement())!.evaluate((holder) => {
      const { x, y } = holder.getBoundingClientRect();
      return { x: x + holder.clientLeft, y: y + holder.clientTop };
    });
    point.x += offset.x;
    point.y += offset.y;
  }
  return { x: Math.round(point.x), y: Math.round(point.y) };
}

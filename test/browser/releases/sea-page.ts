import { article } from "../harness/site";
import type { World } from "../harness/world";

export const SEA_ADDRESS = "http://sea.localhost/whales";

/** A page whose address is the same in every run, as stored highlights and styles need. */
export async function openSeaPage(world: World, extra = "") {
  const page = await world.browser.newPage();
  const body = article("How whales feed").replace("</article>", `${extra}$&`);
  await page.setRequestInterception(true);
  page.on("request", (request) => {
    const isPage = request.url() === SEA_ADDRESS;
    const contentType = "text/html; charset=utf-8";
    void (isPage ? request.respond({ contentType, body }) : request.continue());
  });
  await page.goto(SEA_ADDRESS);
  await page.bringToFront();
  return page;
}

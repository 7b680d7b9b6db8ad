import { find, prune, type PageElement } from "../page/page-node";

export function findArticle(page: PageElement): PageElement {
  const main = find(page, (each) => each.tag === "article" || each.tag === "main") ?? page;
  prune(main, (each) => each.tag === "nav");
  return main;
}

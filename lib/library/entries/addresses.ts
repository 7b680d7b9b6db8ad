import { siteOf } from "../../notes/address";

const ADDRESS = /https?:\/\/(?:[^\s<>"`()[\]\\]|\\?\([^\s()]{0,200}\)|\\[^\s(]){1,4096}/gi;
const HOST = /https?:\/\/([^\s/?#)\]>"'`\\,;]{1,300})/gi;

/** The first web addresses in some Markdown or Org. */
export function addressesIn(text: string, limit: number): string[] {
  const addresses: string[] = [];
  for (const { 0: match, index } of text.matchAll(ADDRESS)) {
    const isLink = /[([<]/.test(text.charAt(index - 1));
    const address = isLink ? match : match.replace(/[.,;:!?*']{1,5}$/, "");
    if (addresses.push(address.replace(/\\(.)/g, "$1")) === limit) break;
  }
  return addresses;
}

const sites = new Map<string, string>();

/** The site of each web address in a text. Most hosts recur, and are parsed once. */
export function sitesIn(text: string): string[] {
  if (sites.size > 100_000) sites.clear();
  const found = new Set<string>();
  for (const [, host = ""] of text.matchAll(HOST)) {
    if (!sites.has(host)) sites.set(host, siteOf(`http://${host}`));
    found.add(sites.get(host) as string);
  }
  return [...found];
}

/** Makes one link of all the rows of a page. */
import { addressKey, cleanAddress } from "../../../core/notes/address";
import { plainName } from "./csv-header";
import { isByTitle, type Link } from "./link";

export interface Merging {
  links: Link[];
  /** Each row that went into another, with that one. A row that is only a highlight is none. */
  merged: [row: Link, into: Link][];
}

function joined([first, ...others]: [Link, ...Link[]]): Link {
  if (!others.length) return first;
  const all = [first, ...others];
  const gathered = (pick: (link: Link) => string | string[]): string[] =>
    [...new Set(all.flatMap(pick))].filter(Boolean);
  const [title = ""] = gathered((link) => link.title);
  // A bookmark to another place in the page would otherwise be gone.
  const otherPlace = (link: Link): string =>
    link.url.includes("#") && cleanAddress(link.url) !== cleanAddress(first.url)
      ? `${link.title} ${cleanAddress(link.url)}`.trim()
      : "";
  return {
    ...first,
    title,
    author: gathered(({ author }) => author)[0] ?? "",
    description: gathered(({ description }) => description)[0] ?? "",
    note: gathered((link) => [otherPlace(link), link.note]).join("\n\n"),
    quotes: gathered(({ quotes }) => quotes),
    comments: all.flatMap(({ comments }) => comments),
    tags: gathered(({ tags }) => tags),
    folders: gathered(({ folders }) => folders),
    unread: all.some(({ unread }) => unread),
  };
}

/** Readwise's highlights name only a title. Its Reader's export has the address for that. */
function findAddresses(links: Link[]): void {
  const byTitle = links.filter(({ url }) => isByTitle(url));
  if (!byTitle.length) return;
  const addresses = new Map<string, string | undefined>();
  for (const { url, title } of links.filter((link) => !isByTitle(link.url))) {
    const name = plainName(title);
    // Two pages of one title leave it open which is meant.
    addresses.set(name, addresses.has(name) && addresses.get(name) !== url ? undefined : url);
  }
  for (const link of byTitle) link.url = addresses.get(plainName(link.title) || "?") ?? link.url;
}

/** One link for each page, oldest first, with what all of its rows say. */
export function onePerPage(links: Link[]): Merging {
  findAddresses(links);
  const time = ({ addedAt }: Link): number => addedAt ?? Number.MAX_SAFE_INTEGER;
  const pages = new Map<string, [Link, ...Link[]]>();
  for (const link of links.toSorted((a, b) => time(a) - time(b))) {
    const key = addressKey(link.url);
    if (!pages.get(key)?.push(link)) pages.set(key, [link]);
  }
  const merged: Merging["merged"] = [];
  for (const rows of pages.values()) {
    const [first, ...others] = rows.filter(({ isHighlight }) => !isHighlight);
    if (first) for (const row of others) merged.push([row, first]);
  }
  return { links: [...pages.values()].map(joined), merged };
}

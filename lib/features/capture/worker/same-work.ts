/** A paper's abstract page and its PDF have one note, whichever was captured first. */
import { addressKey } from "../../../core/notes/address";
import { addressesOfWork, arxivOfAddress } from "../../../core/notes/paper/identifiers";
import type { Work } from "../../../core/notes/paper/paper";
import { isSameWork } from "../../../core/notes/paper/same-work";
import type { Capture } from "../capture";
import { latestCaptures } from "../store/captures";
import { findDuplicate } from "./duplicate";
import type { Gathered } from "./gather";

/** An older capture is still found in the notes, by its address or its properties. */
const LATEST = 1000;

type Page = Pick<Gathered, "title" | "url" | "canonical" | "paper" | "isPdf">;

const workOf = ({ title, url, paper }: Page): Work => ({ ...paper, title, url });

async function inStore(page: Page): Promise<string | undefined> {
  const work = workOf(page);
  const isOwn = (address = ""): boolean => addressKey(address) === addressKey(page.url);
  // A year's statements share their title, and a book's chapters their DOI.
  const isOfWork = (each: Capture): boolean =>
    Boolean(each.paper?.type) &&
    (isOwn(each.paper?.pdf) || (each.isPdf !== page.isPdf && isSameWork(workOf(each), work)));
  const first = (await latestCaptures(LATEST)).findLast((each) => !each.isApart && isOfWork(each));
  return first?.sharesNote ? first.canonical : first?.url;
}

async function inNotes(
  { url, canonical, paper }: Page,
  patient?: boolean,
): Promise<string | undefined> {
  const others = addressesOfWork(url, { arxiv: arxivOfAddress(url), ...paper });
  if (!others.length) return undefined;
  const all = [url, ...(canonical ? [canonical] : []), ...others];
  const places = await Promise.all(all.map((each) => findDuplicate(each, patient)));
  return all[places.findIndex(Boolean)];
}

/** A page with the address of its work's note as its own, if the work was saved at another. */
export async function atItsWork(page: Gathered, patient?: boolean): Promise<Gathered> {
  if (!page.paper?.type && !arxivOfAddress(page.url)) return page;
  const home = (await inStore(page)) ?? (await inNotes(page, patient));
  const own = [page.url, page.canonical ?? ""].map(addressKey);
  return home && !own.includes(addressKey(home))
    ? { ...page, canonical: home, sharesNote: true }
    : page;
}

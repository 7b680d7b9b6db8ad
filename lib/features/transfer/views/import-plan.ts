import { addressKey } from "../../../core/notes/address";
import { describeDestination } from "../../../core/routing/rule";
import { inBatches } from "../../../platform/batches";
import type { Job } from "../../../platform/job";
import type { Link, NewLink } from "../import/link";
import { textLength } from "../import/to-link";
import { send } from "../send";

export interface Choices {
  foldersAsTags: boolean;
  unreadAsTodo: boolean;
}

/** What an import would do. */
export interface Plan {
  /** The links that are new, oldest first. */
  links: Link[];
  /** The same links by where they go, the fullest place first. */
  places: { name: string; links: Link[] }[];
  /** Those that Baleen or the notes have already. */
  known: Link[];
  /** Whether the notes could be searched for the links. */
  notes: "connected" | "away" | "never";
}

export function toNewLink({ folders, unread, ...link }: Link, choices: Choices): NewLink {
  return {
    ...link,
    tags: choices.foldersAsTags ? [...new Set([...link.tags, ...folders])] : link.tags,
    todo: unread && choices.unreadAsTodo,
    addedAt: link.addedAt ?? Date.now(),
  };
}

async function* batchesOf(links: Link[], job: Job): AsyncGenerator<Link[]> {
  let done = 0;
  for await (const batch of inBatches(links, (link) => link.url.length + textLength(link))) {
    job.signal.throwIfAborted();
    yield batch;
    job.onProgress((done += batch.length) / links.length);
  }
}

/** Routes the links, and stores nothing. */
export async function planImport(all: Link[], choices: Choices, job: Job): Promise<Plan> {
  const { state, keys } = await send("linksInNotes", {});
  const inNotes = new Set(keys);
  const links: Link[] = [];
  const places = new Map<string, Link[]>();
  const unfiled = all.filter(({ url }) => !inNotes.has(addressKey(url)));
  for await (const batch of batchesOf(unfiled, job)) {
    const routes = await send("routeLinks", { links: batch.map((it) => toNewLink(it, choices)) });
    batch.forEach((link, at) => {
      const name = routes[at] && describeDestination(routes[at]);
      if (!name) return;
      links.push(link);
      if (!places.get(name)?.push(link)) places.set(name, [link]);
    });
  }
  const fresh = new Set(links);
  return {
    links,
    places: [...places]
      .map(([name, sent]) => ({ name, links: sent }))
      .sort((a, b) => b.links.length - a.links.length),
    known: all.filter((link) => !fresh.has(link)),
    notes: state,
  };
}

/** Stores the links, and tells `onStored` of each batch: an import may be stopped halfway. */
export async function runImport(
  links: Link[],
  choices: Choices,
  job: Job,
  onStored: (count: number) => void,
): Promise<void> {
  for await (const batch of batchesOf(links, job)) {
    onStored(await send("storeLinks", { links: batch.map((it) => toNewLink(it, choices)) }));
  }
}

import { addressKey, cleanAddress } from "../../../core/notes/address";
import { textToMarkdown } from "../../../core/notes/text/body";
import { winningRule } from "../../../core/routing/route";
import { type Destination, todoOf } from "../../../core/routing/rule";
import { announceChange } from "../../../platform/store/changes";
import { hasNotesFolder } from "../../../platform/store/notes-folder";
import { db, storedRules } from "../../capture/index";
import { type Draft, draftCapture, emptyOutbox, isWholePage } from "../../capture/worker/index";
import type { NewLink } from "../import/link";

const asQuote = (text: string): string => textToMarkdown(text).trimEnd().replace(/^/gm, "> ");

/** The Markdown of the comments on each quote. */
function commentsOf({ comments = [] }: NewLink): Map<string, Set<string>> {
  const byQuote = new Map<string, Set<string>>();
  for (const [quote, comment] of comments) {
    byQuote.set(quote, (byQuote.get(quote) ?? new Set<string>()).add(textToMarkdown(comment)));
  }
  return byQuote;
}

async function draftOf(link: NewLink): Promise<Draft> {
  const { url: address, note, description, quotes, author = "" } = link;
  // An import passes over the rules that would open Emacs for each link.
  const rules = (await storedRules.get()).filter(({ orgProtocol }) => !orgProtocol);
  const rule = rules[winningRule(rules, address)];
  const url = cleanAddress(address);
  const page = { siteName: "", author, published: "", description, address, url };
  const comments = commentsOf(link);
  const body = quotes
    .flatMap((quote) => [asQuote(quote), ...(comments.get(quote) ?? [])])
    .join("\n\n");
  const tags = [...link.tags, ...(rule?.tags ?? [])];
  const todo = todoOf(rule ?? {}) || (link.todo ? "TODO" : "");
  return draftCapture(
    { ...page, kind: "link", title: link.title || url, body },
    { kind: "link", note, tags, todo, offline: true },
    new Date(link.addedAt),
  );
}

function areKept(keys: string[]): Promise<boolean[]> {
  return db.transaction("r", db.captures, () =>
    Promise.all(
      keys.map(async (urlKey) =>
        (await db.captures.where({ urlKey }).toArray()).some(({ kind }) => isWholePage(kind)),
      ),
    ),
  );
}

/** Where each link would go; null for one that Baleen has already. */
export async function routeLinks(links: NewLink[]): Promise<(Destination | null)[]> {
  const kept = await areKept(links.map(({ url }) => addressKey(url)));
  return Promise.all(
    links.map(async (link, at) => (kept[at] ? null : (await draftOf(link)).capture.destination)),
  );
}

/** Stores the links that Baleen lacks, all or none, and says how many they were. */
export async function storeLinks(links: NewLink[]): Promise<number> {
  const drafts = await Promise.all(links.map(draftOf));
  const added = await db.transaction("rw", [db.captures, db.bodies, db.outbox], async () => {
    const kept = await areKept(drafts.map(({ capture }) => capture.urlKey));
    const fresh = drafts.filter((_, at) => !kept[at]);
    const captures = fresh.map(({ capture }) => capture);
    await db.captures.bulkAdd(captures);
    await db.bodies.bulkAdd(
      fresh.flatMap(({ capture, body }) => (body ? { id: capture.id, markdown: body } : [])),
    );
    await db.outbox.bulkAdd(
      captures.map(({ id, destination: { file } }) => ({
        captureId: id,
        file,
        tries: 0,
        retryAt: 0,
      })),
    );
    return captures.length;
  });
  announceChange();
  if (await hasNotesFolder()) void emptyOutbox();
  return added;
}

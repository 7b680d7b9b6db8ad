import { pathOf } from "../../../core/notes/outline/find-heading";
import { foldName } from "../../../core/notes/outline/heading-name";
import type { OperationArgs } from "../../../core/protocol/operations";
import type { FoundPage, PageNote } from "../../../core/protocol/page-note";
import { messageOf } from "../../../core/refusal";
import type { Destination } from "../../../core/routing/rule";
import { ask } from "../../../platform/hosts/ask";
import type { Capture } from "../capture";
import type { PageAddress } from "../store/page-captures";
import { isNoteOfOtherPage } from "./template/other-page";

export type Search = OperationArgs<"findPage">["search"];

/**
 * What the notes have of a page. `captures` are the store's, and only say where to look first.
 * It gives nothing if the companion is too old to look.
 */
export async function findPage(
  { url, canonical }: PageAddress,
  captures: Capture[],
  search: Search,
): Promise<FoundPage | undefined> {
  const filed = captures.filter((each) => each.filed);
  const unique = (texts: (string | undefined)[]): string[] => [
    ...new Set(texts.flatMap((text) => text ?? [])),
  ];
  const urls = unique([url, canonical, ...captures.map((each) => each.url)]);
  const found = await ask("findPage", {
    urls,
    likely: unique(filed.map((each) => each.filed?.file)),
    ids: unique(filed.map(({ id, added }) => added?.to ?? id)),
    search,
  }).catch((error: unknown) => {
    if (messageOf(error).includes('too old for "findPage"')) return undefined;
    throw error;
  });
  const isApart = ({ id }: PageNote): boolean =>
    captures.some((each) => each.id === id && each.isApart);
  if (!found) return undefined;
  const strays = await Promise.all(
    found.entries.map(async ({ file, isOwnFile }) => isOwnFile && isNoteOfOtherPage(file, urls)),
  );
  const entries = found.entries.filter((_, at) => !strays[at]);
  return { ...found, entries: entries.sort((a, b) => Number(isApart(a)) - Number(isApart(b))) };
}

/** A place may name its heading alone, where an entry has the whole path. */
export function isAt(entry: Destination, place: Destination | undefined): boolean {
  if (!place) return true;
  const [own, wanted] = [entry, place].map(({ heading }) => foldName(pathOf(heading).at(-1) ?? ""));
  return foldName(entry.file) === foldName(place.file) && (!wanted || own === wanted);
}

/** The entry that a capture is added to. One in a journal takes only more highlights. */
export function entryFor(
  { kind, joins }: Pick<Capture, "kind" | "joins">,
  found: FoundPage | undefined,
): PageNote | undefined {
  const fitting = found?.entries.filter((entry) => isAt(entry, joins?.within)) ?? [];
  const lasting = fitting.find(({ isDated }) => !isDated);
  return lasting ?? (kind === "highlights" || joins?.within ? fitting[0] : undefined);
}

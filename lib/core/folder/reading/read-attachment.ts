import { imageExtension } from "../../notes/attachment";
import type { LibraryResults } from "../../protocol/library";
import { Refusal } from "../../refusal";
import type { Child, Folder } from "../folder";
import { filesByFolder } from "../walk";

const MAX_BYTES = 25 * 1024 * 1024;
const PICTURE = /\.(png|jpe?g|gif|webp|avif|svg)$/i;
const SKIPPED = /^\.|^node_modules$/;
/** A picture that is not in the listing has it made anew, but no more often than this. */
const RELIST_MS = 3000;

interface Picture {
  file: string;
  look: Child["look"];
}

/** The pictures by their names. Only these can be read, so no request names a path of its own. */
type Listing = Map<string, Picture[]>;

let latest: { folder: string; endedAt: number; listing: Promise<Listing> } | undefined;

/** Notes apps ignore letter case in a link, and macOS spells accents apart. */
const spelling = (path: string): string => path.normalize("NFC").toLowerCase();

async function listPictures(folder: Folder): Promise<Listing> {
  const listing: Listing = new Map();
  for (const { prefix, files } of await filesByFolder(folder, ({ name }) => !SKIPPED.test(name))) {
    for (const { name, look } of files.filter(({ name }) => PICTURE.test(name))) {
      const namesakes = listing.get(spelling(name)) ?? [];
      namesakes.push({ file: prefix + name, look });
      listing.set(spelling(name), namesakes);
    }
  }
  return listing;
}

function listingOf(folder: Folder, wantsFresh: boolean): Promise<Listing> {
  const isStale = wantsFresh && Date.now() - (latest?.endedAt ?? 0) > RELIST_MS;
  if (latest?.folder === folder.key && !isStale) return latest.listing;
  const made = { folder: folder.key, endedAt: Infinity, listing: listPictures(folder) };
  made.listing.then(
    () => (made.endedAt = Date.now()),
    () => (latest = undefined),
  );
  return (latest = made).listing;
}

/** The picture beside the note, else under a folder above it, else the one of that name. */
function choose(listing: Listing, from: string, target: string): Picture | undefined {
  const steps = spelling(target).split(/[\\/]/).filter(Boolean);
  const namesakes = listing.get(steps.at(-1) ?? "") ?? [];
  const above = spelling(from).split("/").slice(0, -1);
  for (let depth = above.length; depth >= 0; depth--) {
    const path = above.slice(0, depth);
    for (const step of steps) {
      if (step === "..") path.pop();
      else if (step !== ".") path.push(step);
    }
    const exact = namesakes.find(({ file }) => spelling(file) === path.join("/"));
    if (exact) return exact;
  }
  const tail = `/${steps.filter((step) => !/^\.\.?$/.test(step)).join("/")}`;
  return namesakes.find(({ file }) => `/${spelling(file)}`.endsWith(tail));
}

/** A picture of the notes folder that the note `from` shows as `target`. */
export async function readAttachment(
  folder: Folder,
  { from, target }: { from: string; target: string },
): Promise<LibraryResults["readAttachment"]> {
  for (const wantsFresh of [false, true]) {
    const picture = choose(await listingOf(folder, wantsFresh), from, target);
    const seen = await picture?.look(picture.file);
    if (!picture || !seen || "children" in seen) continue;
    if (seen.size > MAX_BYTES) throw new Refusal(`${picture.file} is larger than 25 MB.`);
    const bytes = await seen.bytes();
    if (!bytes) throw new Refusal(`${picture.file} may not be read.`);
    const extension = imageExtension(bytes);
    if (!extension) throw new Refusal(`${picture.file} is not a plain image.`);
    return { extension, base64: folder.toolkit.toBase64(bytes) };
  }
  return null;
}

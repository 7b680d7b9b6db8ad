import { type Catalogue, perCatalogue } from "../../../core/search/stored/catalogue";

type Notes = Map<string, string[]>;

/** The files that each name leads to. */
interface Names {
  byPath: Notes;
  byName: Notes;
  /** By aliases, titles and Org's ids. */
  byOther: Notes;
}

const plain = (name: string): string => name.normalize("NFC").toLowerCase().trim();
const withoutExtension = (path: string): string => path.replace(/\.(md|markdown|org)$/i, "");
const folderOf = (file: string): string => file.replace(/[^/]*$/, "");

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function add(notes: Notes, name: string, file: string): void {
  const files = notes.get(plain(name));
  if (files) files.push(file);
  else notes.set(plain(name), [file]);
}

const namesIn = perCatalogue(async (catalogue): Promise<Names> => {
  const names: Names = { byPath: new Map(), byName: new Map(), byOther: new Map() };
  (await catalogue.namings()).forEach(([title, aliases, ids], doc) => {
    if (!catalogue.shown[doc] || catalogue.ties(doc).anchor) return;
    const { file } = catalogue.facts(doc);
    const name = withoutExtension(file.slice(folderOf(file).length));
    for (const path of [file, withoutExtension(file)]) add(names.byPath, path, file);
    add(names.byName, name, file);
    // Logseq writes the page "a/b" as a___b, and once did as a%2Fb.
    const others = [title, ...aliases, decoded(name).replaceAll("___", "/")];
    for (const other of [...others, ...ids.map((id) => `id:${id}`)])
      add(names.byOther, other, file);
  });
  return names;
});

function beside(from: string, target: string): string {
  const names: string[] = [];
  for (const name of (folderOf(from) + target).split("/")) {
    if (name === "..") names.pop();
    else if (name && name !== ".") names.push(name);
  }
  return names.join("/");
}

function fileFor(
  { byPath, byName, byOther }: Names,
  from: string,
  target: string,
): string | undefined {
  const wanted = plain(withoutExtension(target)).replace(/^\/+/, "");
  const endsSo = (file: string): boolean =>
    `/${plain(withoutExtension(file))}`.endsWith(`/${wanted}`);
  const found = [
    byPath.get(plain(beside(from, target))),
    byPath.get(plain(target).replace(/^\/+/, "")),
    byName.get(wanted.slice(folderOf(wanted).length))?.filter(endsSo),
    byOther.get(plain(target)),
  ].find((files) => files?.length);
  // Of several with one name, Obsidian takes the one with the shortest path.
  return found?.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1))[0];
}

/** The file that each link of the note `from` leads to: by its path, name, alias, title or `id:`. */
export async function resolveLinks(
  catalogue: Catalogue,
  from: string,
  targets: string[],
): Promise<(string | undefined)[]> {
  const names = await namesIn(catalogue);
  return targets.map((it) => fileFor(names, from, it) ?? fileFor(names, from, decoded(it)));
}

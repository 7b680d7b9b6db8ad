import { Catalogue, keyInFile } from "../../../core/search/stored/catalogue";
import type { Part } from "../../../core/search/stored/open-index";

/** The captures in the store and the entries of the notes, each shown once. */
export interface Holdings {
  catalogue: Catalogue;
  /** An entry's id. Any other doc's key outlasts edits elsewhere in its file. */
  keyOf: (doc: number) => string;
  docOf: (key: string) => number | undefined;
  /** Baleen holds it, and so may change it. */
  isCapture: (doc: number) => boolean;
  /** The store has the same text. */
  isAsStored: (doc: number) => boolean;
}

/**
 * Where both have a capture, the file says where it is. It also says what is in it, once the user has
 * edited it, later captures have joined it, or it is a note of its own with a name and properties.
 */
export function merge(captureParts: Part[], noteParts: Part[]): Holdings {
  const catalogue = new Catalogue([...captureParts, ...noteParts]);
  const { shown, size } = catalogue;
  const firstNote = captureParts.reduce((sum, { segment }) => sum + segment.size, 0);
  /** The doc that is shown for each id. */
  const byId = new Map<string, number>();
  /** For a doc of the notes that is shown in a capture's place, whether it is unedited. */
  const replacing = new Map<number, boolean>();
  const additions = new Map<number, string>();
  for (let doc = 0; doc < firstNote; doc++) {
    const { id, addedTo } = catalogue.ties(doc);
    if (shown[doc]) byId.set(id, doc);
    if (shown[doc] && addedTo) additions.set(doc, addedTo);
  }
  const joined = new Set(additions.values());
  const met = new Uint8Array(firstNote);

  function meet(capture: number, doc: number): void {
    const [own, filed] = [catalogue.facts(capture), catalogue.facts(doc)];
    const { id, anchor, digest } = catalogue.ties(doc);
    const isUnedited = digest === catalogue.ties(capture).digest && !joined.has(id);
    const isOwnNote = !anchor && filed.sites.length > 0;
    met[capture] = 1;
    // While a refile waits, the capture is listed where it is going.
    if (own.waiting || (isUnedited && !isOwnNote)) {
      shown[doc] = 0;
      const heading = own.file === filed.file ? own.heading : filed.heading;
      if (!own.waiting) catalogue.amend(capture, { file: filed.file, line: filed.line, heading });
      return;
    }
    shown[capture] = 0;
    catalogue.amend(doc, { date: own.date });
    byId.set(id, doc);
    replacing.set(doc, isUnedited);
  }

  for (let doc = firstNote; doc < size; doc++) {
    const id = shown[doc] && catalogue.ties(doc).id;
    if (!id) continue;
    const first = byId.get(id);
    // A copy that the user made, or a capture of another browser's, is theirs to change.
    if (first === undefined) byId.set(id, doc);
    else if (first < firstNote && !met[first]) meet(first, doc);
  }
  for (const [doc, addedTo] of additions) {
    // An entry that is read from its file has its additions in it.
    if ((byId.get(addedTo) ?? -1) >= firstNote && !catalogue.facts(doc).waiting) shown[doc] = 0;
  }

  const inFile = (doc: number): string =>
    keyInFile(catalogue.facts(doc).file, catalogue.ties(doc).anchor);
  let byFile: Map<string, number> | undefined;
  function keysInFiles(): Map<string, number> {
    const keys = new Map<string, number>();
    for (let doc = firstNote; doc < size; doc++) {
      const { id } = catalogue.ties(doc);
      if (shown[doc]) keys.set(inFile(doc), doc);
      else if (id && byId.has(id) && !keys.has(inFile(doc)))
        keys.set(inFile(doc), byId.get(id) as number);
    }
    return keys;
  }
  return {
    catalogue,
    keyOf(doc) {
      const { id } = catalogue.ties(doc);
      return byId.get(id) === doc ? id : inFile(doc);
    },
    docOf: (key) => byId.get(key) ?? (byFile ??= keysInFiles()).get(key),
    isCapture: (doc) => doc < firstNote || replacing.has(doc),
    isAsStored: (doc) => doc < firstNote || replacing.get(doc) === true,
  };
}

// The parts of Citation.js that read and write BibTeX. It ships no types.

declare module "@citation-js/plugin-bibtex/lib/input/file.js" {
  export function parse(text: string): { properties: Record<string, string | number> }[];
}

declare module "@citation-js/plugin-bibtex/lib/input/value.js" {
  /** From TeX to Unicode, with HTML tags for emphasis. */
  export function parse(text: string, field: "title" | "note"): string;
}

declare module "@citation-js/plugin-bibtex/lib/output/value.js" {
  /** From Unicode to TeX. It drops what it cannot spell in ASCII. */
  export function format(field: "note", text: string): string;
}

declare module "@citation-js/plugin-bibtex/lib/output/bibtex.js" {
  export function format(
    entries: { type: string; label: string; properties: Record<string, string> }[],
    around: Record<"bibliographyContainer" | "entry" | "list" | "listItem", [string, string]>,
  ): string;
}

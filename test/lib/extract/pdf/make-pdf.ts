const FONTS = { R: "Times-Roman", B: "Times-Bold", I: "Times-Italic", C: "Courier" };
const WIN_ANSI: Record<string, string> = { "•": "\x95", "–": "\x96", "—": "\x97" };

const literal = (text: string) =>
  `(${text.replace(/[()\\]/g, "\\$&").replace(/[•–—]/g, (it) => WIN_ANSI[it]!)})`;

/** Draws a line, `y` from the top. `{B bold}`, `{I italic}`, `{C code}` and `{^ raised}` change its type. */
export function line(x: number, y: number, text: string, size = 10) {
  const parts = text.split(/(\{[BIC^] [^}]*\})/).filter(Boolean);
  const shown = parts.map((part) => {
    const [, kind = "R", words = part] = /^\{(.) (.*)\}$/.exec(part) ?? [];
    const type = kind === "^" ? `/R ${0.7 * size} Tf ${0.4 * size}` : `/${kind} ${size} Tf 0`;
    return `${type} Ts ${literal(words)} Tj`;
  });
  return `BT ${x} ${792 - y} Td ${shown.join(" ")} ET`;
}

export const column = (x: number, top: number, lines: string[], size = 10) =>
  lines.map((text, at) => line(x, top + 1.2 * size * at, text, size)).join("\n");

export interface Extras {
  /** The annotations of each page. */
  marks?: string[][];
  /** More objects, numbered from 3. */
  objects?: string[];
  /** More entries of these dictionaries. In all of them `@2` stands for the second page. */
  catalog?: string;
  trailer?: string;
  fonts?: string;
}

/** A PDF with a page for each list of things to draw. */
export function makePdf(pages: string[][], extras: Extras = {}) {
  const { marks = [], objects = [], catalog = "", trailer = "", fonts = "" } = extras;
  const numberOf = (page: number) => 3 + objects.length + 2 * page;
  const standard = Object.entries(FONTS).map(
    ([key, name]) =>
      `/${key}<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`,
  );
  const all = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Kids[${pages.map((_, at) => `@${at + 1}`).join(" ")}]/Count ${pages.length}` +
      `/MediaBox[0 0 612 792]/Resources<</Font<<${standard.join("")}${fonts}>>>>>>`,
    ...objects,
  ].map((object) => object.replace(/@(\d+)/g, (_, page) => `${numberOf(page - 1)} 0 R`));
  pages.forEach((drawn, at) => {
    const content = drawn.join("\n");
    all.push(
      `<</Type/Page/Parent 2 0 R/StructParents ${at}/Contents ${numberOf(at) + 1} 0 R` +
        `/Annots[${marks[at]?.join(" ") ?? ""}]>>`,
      `<</Length ${content.length}>>stream\n${content}\nendstream`,
    );
  });
  let text = "%PDF-1.4\n";
  const offsets = all.map((object, at) => {
    const offset = text.length;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n${offsets.join("")}`;
  const end = `trailer<</Size ${all.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, "latin1");
}

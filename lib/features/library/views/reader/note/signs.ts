import type { Options } from "mdast-util-from-markdown";

type Syntax = NonNullable<Options["extensions"]>[number];
type Construct = Exclude<NonNullable<Syntax["text"]>[string], unknown[] | undefined>;
type State = ReturnType<Construct["tokenize"]>;

const WIKI = String.raw`\[\[[^[\]\n]{1,500}\]\]`;
const IN_TAG = String.raw`[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]`;

/** The marks of Obsidian and Logseq, by their first character. None spans a line. */
const SIGNS: Record<string, string> = {
  "!": `!${WIKI}`,
  "[": String.raw`${WIKI}(?!\()|\[![\w-]{1,40}(\|[^\]\n]{0,80})?\][+-]?`,
  "#": String.raw`(?<=^|\s)#(${WIKI}|\+(BEGIN|END)_[A-Z]{1,20}$|(?![\d/]{1,200}(?!${IN_TAG}))${IN_TAG}{1,200})`,
  "(": String.raw`\(\([\da-f-]{36}\)\)`,
  "=": "(?<!=)==(?!=)",
  "%": "%%",
  "^": String.raw`\^\^|(?<=^|\s)\^[A-Za-z\d-]{1,40}(?=[ \t]{0,8}$)`,
  "{": String.raw`\{\{embed ${WIKI}\}\}|(?<=\))\{:(height|width) [^}\n]{0,60}\}`,
  // A dollar that opens no formula, as in "$5 or $10".
  $: String.raw`(?<!\$)\$(?!\$|(?!\s)[^$]{1,2000}(?<!\s)\$(?!\d))`,
};

/** The parser finds the signs, so that one in code or behind a backslash stays text. */
export function signsIn(source: string): Required<Pick<Options, "extensions" | "mdastExtensions">> {
  const constructFor = (pattern: RegExp): Construct => ({
    tokenize(effects, ok, nok) {
      const offset = (): number => this.now().offset;
      const inside: State = (code) => {
        if (offset() >= pattern.lastIndex) {
          effects.exit("sign" as "data");
          return ok(code);
        }
        // A table's cell has ended inside it.
        if (code === null) return nok(code);
        effects.consume(code);
        return inside;
      };
      return (code) => {
        pattern.lastIndex = offset();
        if (!pattern.test(source)) return nok(code);
        effects.enter("sign" as "data");
        return inside(code);
      };
    },
  });
  const text = Object.fromEntries(
    Object.entries(SIGNS).map(([first, pattern]) => [
      first.charCodeAt(0),
      constructFor(new RegExp(pattern, "muy")),
    ]),
  );
  return {
    extensions: [{ text }],
    mdastExtensions: [
      {
        exit: {
          sign(token) {
            const value = this.sliceSerialize(token);
            this.enter({ type: "inlineCode", value, data: { isSign: true } }, token);
            this.exit(token);
          },
        },
      },
    ],
  };
}

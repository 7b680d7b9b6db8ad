import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../../../lib/core/notes/clipper/budget";
import { compileRegex } from "../../../../../lib/core/notes/clipper/regex/compile";
import { replaceIn, splitAt } from "../../../../../lib/core/notes/clipper/regex/match";

const ATOMS = [
  ..."abA.",
  "\\s",
  "\\w",
  "[^a]",
  "[a-c]",
  "\\b",
  "\\B",
  "^",
  "$",
  "\\1",
  "🐋",
  "\\n",
];
const { source } = fc.letrec((tie) => ({
  source: fc.array(tie("term"), { minLength: 1, maxLength: 3 }).map((terms) => terms.join("")),
  term: fc
    .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "{2}", "{0,2}", "|"))
    .map((parts) => parts.join("")),
  atom: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(fc.constantFrom("(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!"), tie("source"))
      .map(([open, inner]) => `${open}${inner})`),
  ),
}));

function nativeOf(pattern: string, flags: string) {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

test("an expression replaces and splits as JavaScript's does", () => {
  const flags = fc.constantFrom("", "g", "gi", "gm", "gs", "gy");
  const text = fc.string({ unit: fc.constantFrom(..."aabAc \n🐋"), maxLength: 8 });
  const agrees = fc.property(source, flags, text, (pattern, flag, subject) => {
    const native = nativeOf(pattern, flag);
    fc.pre(native !== undefined);
    const by = "<$&|$1|$2|$`$$>";
    expect(replaceIn(subject, compileRegex(pattern, flag), by, new Budget())).toBe(
      subject.replace(native, by),
    );
    expect(splitAt(subject, compileRegex(pattern), new Budget())).toEqual(
      subject.split(new RegExp(pattern)),
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
});

test("the flag u reads whole characters and their properties", () => {
  const pattern = compileRegex("(?<=\\p{Emoji_Presentation}).", "gu");
  expect(replaceIn("a🐋🐳b", pattern, "x", new Budget())).toBe("a🐋xx");
});

test("a group may repeat over a long text", () => {
  const text = `<svg>${"a\n".repeat(200_000)}</svg>!`;
  expect(replaceIn(text, compileRegex("<svg(.|\\n)*svg>"), "", new Budget())).toBe("!");
});

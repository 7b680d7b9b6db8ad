import fc from "fast-check";
import { expect, test } from "vitest";
import { utf8Source } from "../../../companion/files/utf8-source";
import { planInsertion } from "../../../lib/core/notes/entry/insertion";
import { request } from "../../lib/core/folder/request";

const LINES = [
  ...["* Été", "** 鯨 🐋 :a:", "** WARTEN Été", "* 2026", "** 2026-12 décembre", "* COMMENT é"],
  ...["# Été", "## 鯨 🐋", "### 2026-12-20 é", "Été\n---", "```é", "$$", "---\né: 1\n---"],
  ...["", "é".repeat(130), "- é", "  🐋", ":PROPERTIES:\n:DATE_TREE: é\n:END:", "#+todo: WARTEN"],
  ...[":PROPERTIES:\n:CAPTURED: é\n:END:", "<!-- baleen:a -->", "é Local Variables:\né End: é"],
];
const HEADINGS = [
  "",
  "Été",
  "été > 鯨 🐋",
  "2026-12-21",
  "2026 > 2026-12 December > 2026-12-21 Monday",
];

test("an entry goes to the same place in a file's bytes as in its text", () => {
  const input = fc.record({
    lines: fc.array(fc.constantFrom(...LINES), { maxLength: 14 }),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    format: fc.constantFrom("md", "org"),
    template: fc.constantFrom("heading", "list"),
    heading: fc.constantFrom(...HEADINGS),
    newestFirst: fc.boolean(),
  });
  fc.assert(
    fc.property(input, ({ lines, lineEnd, format, template, ...placement }) => {
      const text = lines.join("\n").replaceAll("\n", lineEnd);
      const { entry } = request(`a.${format}`, "", {}, template);
      const [inText, inBytes] = [text, utf8Source(Buffer.from(text))].map((source) => {
        const plan = planInsertion(source, format, entry, placement);
        return { ...plan, fit: plan.fit(entry) };
      });
      expect(inBytes).toEqual({ ...inText, at: Buffer.byteLength(text.slice(0, inText.at)) });
    }),
    { seed: 14, numRuns: 1500 },
  );
});

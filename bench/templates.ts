import * as v from "valibot";
import { ClipperSchema } from "../lib/core/routing/clipper/template-schema";
import type { Rule } from "../lib/core/routing/rule";
import { RECIPE_PAGE, RECIPE_TEMPLATE } from "../test/browser/harness/clipper";
import { PROSE } from "../test/browser/harness/site";
import { startWorld } from "../test/browser/harness/world";
import type { Row } from "./row";
import { median } from "./timing";

const ROUNDS = 40;
const WARM_UP = 5;
/** With these the article has about 1,500 words, as a usual one does. */
const SECTION = `<h2>A section</h2><p>${PROSE} <a href="/a">A link</a>, <em>and more</em>. ${PROSE}</p>`;
const PAGE = RECIPE_PAGE.replace("</article>", `${SECTION.repeat(18)}</article>`);

const RULES: Record<"preset" | "template", Rule> = {
  preset: { type: "default", file: "Clippings/{{ id }}.md", template: "file" },
  template: {
    type: "trigger",
    match: "schema:@Recipe",
    clipper: v.parse(ClipperSchema, {
      ...RECIPE_TEMPLATE,
      noteNameFormat: '{{title}} {{url|split:"="|last}}',
    }),
  },
};

/** The time from the request until the note is on disk. Each page is fresh, so its scripts load anew. */
export async function measure(): Promise<Row[]> {
  const world = await startWorld("chromium", { pages: { "/kelp": PAGE } });
  const times = { preset: [] as number[], template: [] as number[] };
  try {
    for (let round = 0; round < ROUNDS + WARM_UP; round++) {
      for (const name of ["preset", "template"] as const) {
        await world.send("saveRules", { rules: [RULES[name]] });
        const page = await world.openTab(`/kelp?visit=${name}${round}`);
        const request = { kind: "article", tabId: (await world.tabOf(page)).id } as const;
        const start = performance.now();
        const { entry } = await world.send("clip", { request, deliver: true });
        times[name].push(performance.now() - start);
        if (entry.includes("2 onions") !== (name === "template")) throw new Error(entry);
        await page.close();
      }
    }
  } finally {
    await world.close();
  }
  const of = (name: keyof typeof times): number => median(times[name].slice(WARM_UP));
  return [
    {
      name: "Clip an article by a template of Web Clipper's",
      ours: of("template"),
      peerName: "by the preset file",
      peer: of("preset"),
      unit: "ms",
      target: 1.25,
    },
  ];
}

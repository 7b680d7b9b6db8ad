import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { commands, settings } from "./commands";
import { libraryKeys, panelKeys, shortcuts } from "./keys";
import { filters, tags, variables } from "./templates";

/** A page holds each part between `<!-- npm run docs writes NAME -->` and `<!-- end -->`. */
const PARTS: Record<string, Record<string, () => string>> = {
  "docs/commands.md": { commands, settings },
  "docs/keys.md": { shortcuts, panelKeys },
  "docs/library.md": { libraryKeys },
  "docs/templates.md": { variables, tags, filters },
};

function withPart(path: string, page: string, name: string, part: string): string {
  const place = new RegExp(`(?<=<!-- npm run docs writes ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`${path} has lost the markers around "${name}".`);
  return page.replace(place, () => `\n\n${part}\n\n`);
}

/** Each page that holds a part of the reference, as the source and the last build make it. */
export async function referencePages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [path, parts] of Object.entries(PARTS)) {
    let page = readFileSync(path, "utf8");
    for (const [name, write] of Object.entries(parts)) page = withPart(path, page, name, write());
    pages.set(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
  }
  return pages;
}

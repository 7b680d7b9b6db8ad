import { format } from "prettier";
import { GROUPS, KEY_ACTIONS, KEYS } from "../lib/keys/table";
import strings from "../locales/en/keys.json";

const words: Record<string, string> = strings;

/** A page with the table under its marker made anew from the panel's own. */
export function withKeyTable(page: string): Promise<string> {
  const rows = GROUPS.flatMap((group) =>
    KEY_ACTIONS.map((action) => KEYS[action]).filter((row) => row.group === group),
  ).map(
    ({ key, label, repeats }) =>
      `| \`${key}\` | ${words[label]} | ${repeats ? "stays open" : "closes"} |\n`,
  );
  const table = `| Key | Does | The panel |\n| - | - | - |\n${rows.join("")}`;
  const written = page.replace(/(?<=<!-- npm run docs .*-->\n\n)(\|.*\n)*/, () => table);
  return format(written, { parser: "markdown", printWidth: 100 });
}

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NODE_TOOLKIT } from "../companion/files/toolkit";
import type { World } from "../test/browser/harness/world";
import type { Sample } from "./library-corpus";
import { writeRows } from "./library-scripts";

const ROWS_A_WRITE = 1000;
const FOLDERS = 20;

/** Articles are filed too, so the library reads the notes as it would for a user. */
export async function fileCaptures(world: World, all: Sample[]): Promise<void> {
  const files = new Map<string, string>();
  for (const { capture, body } of all.filter((sample) => sample.body)) {
    const { id, title, url, destination } = capture;
    const entry = `# [${title}](${url})\n<!-- baleen:${id} -->\n\n${body.trimEnd()}\n`;
    const receipt = {
      entry: NODE_TOOLKIT.digest(entry),
      around: "",
      created: false,
      lead: 0,
      trail: 0,
    };
    capture.filed = { file: destination.file, line: 1, level: 1, receipt };
    files.set(destination.file, `${files.get(destination.file) ?? ""}${entry}\n`);
  }
  files.forEach((text, file) => world.write(file, text));
  for (let from = 0; from < all.length; from += ROWS_A_WRITE) {
    const some = all.slice(from, from + ROWS_A_WRITE);
    const bodies = some.flatMap(({ capture: { id }, body }) =>
      body ? { id, markdown: body } : [],
    );
    await world.control.evaluate(
      writeRows(
        "captures",
        some.map(({ capture }) => capture),
      ),
    );
    await world.control.evaluate(writeRows("bodies", bodies));
  }
}

/** A vault with a note for each article, as another clipper would leave it. */
export function writeNotes(notes: string, all: Sample[]): void {
  all.forEach(({ capture: { title, url, tags }, body }, n) => {
    const folder = join(notes, `Folder ${n % FOLDERS}`);
    const fields = `title: ${JSON.stringify(title)}\nsource: ${url}\ntags: [${tags.join()}]`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, `${title.slice(0, 40).trim()} (no ${n}).md`),
      `---\n${fields}\n---\n${body}`,
    );
  });
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { endingsOf, queriesFrom, samples } from "./library-corpus";
import { writeNotes } from "./library-fill";
import type { Row } from "./row";
import { median, timeProgram } from "./timing";

const NOTES = 10_000;
const QUERIES = 15;

export async function measure(): Promise<Row[]> {
  const home = mkdtempSync(join(tmpdir(), "baleen-bench-"));
  const notes = join(home, "notes");
  const program = ["env", `BALEEN_HOME=${home}`, process.execPath, ".output/companion/baleen.js"];
  const search = (query: string): number =>
    timeProgram([...program, "search", "--notes", notes, "--mode", "words", query]);
  const peer = (query: string): number =>
    timeProgram(["rg", "-i", "--count", query.replace(" ", ".*"), notes], [0, 1]) +
    timeProgram([process.execPath, "--eval", ""]);
  try {
    const all = samples(NOTES, true);
    writeNotes(notes, all);
    const first = search("whale");
    const times = queriesFrom(endingsOf(all), QUERIES).map((it) => [search(it), peer(it)] as const);
    const beside = {
      ...{ peerName: "ripgrep and a bare Node", unit: "ms" },
      peer: median(times.map(([, theirs]) => theirs)),
    };
    const name = "baleen search --mode words, 10,000 notes";
    return [
      {
        ...beside,
        name: `${name}, second run`,
        ours: median(times.map(([ours]) => ours)),
        target: 3,
      },
      { ...beside, name: `${name}, first run`, ours: first },
    ];
  } finally {
    rmSync(home, { recursive: true });
  }
}

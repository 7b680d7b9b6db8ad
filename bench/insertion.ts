import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hostProgram } from "../companion/built-files";
import { changeConfig, configPath } from "../companion/config";
import { readMessages, writeMessage } from "../companion/host/frames";
import { FIREFOX_ID } from "../lib/identity";
import { SAMPLE_CLIP } from "../lib/notes/clip";
import { renderEntry } from "../lib/notes/template/render-entry";
import type { Row } from "./row";
import { median } from "./timing";

const RUNS = 5;

/** Emacs times itself, so its start and the loading of Org are not counted. */
const ORG_CAPTURE = `(let ((file (pop command-line-args-left)))
  (require 'org-capture)
  (setq large-file-warning-threshold nil make-backup-files nil org-capture-bookmark nil
        org-capture-templates
        (list (list "l" "Link" 'entry (list 'file+headline file "Articles")
                    "* [[https://example.org/][A title]]" :immediate-finish t :kill-buffer t)))
  (dotimes (_ ${RUNS})
    (let ((start (float-time)))
      (org-capture nil "l")
      (princ (format "%f\\n" (* 1000 (- (float-time) start)))))))`;

/** Years of notes, with the wanted heading in the middle. */
function notesOf(megabytes: number): string {
  const text = "Notes on a café visit, with [[https://example.org/page][a link]] in them.\n".repeat(
    5,
  );
  const section = (number: number): string =>
    `${number % 50 ? "**" : "*"} TODO Topic ${number} :tag:\n:PROPERTIES:\n:N: ${number}\n:END:\n${text}`;
  const count = Math.round((megabytes * 1e6) / Buffer.byteLength(section(10_001)));
  const sections = Array.from({ length: count }, (_, number) => section(number));
  return sections.toSpliced(count >> 1, 0, "* Articles\n").join("");
}

/** The real companion, timed from request to answer. Its peak memory is read from Linux's /proc. */
async function companionOn(notes: string): Promise<{ ms: number; megabytes: number }> {
  const host = spawn(process.execPath, [hostProgram(), configPath(notes), FIREFOX_ID]);
  let receive: (reply: unknown) => void;
  void readMessages(host.stdout, (reply) => receive(reply));
  const time = async (op: string, args: object): Promise<number> => {
    const start = performance.now();
    writeMessage(host.stdin, { call: 1, op, args });
    const reply = await new Promise((resolve) => (receive = resolve));
    if (!Object.hasOwn(reply as object, "result")) throw new Error(JSON.stringify(reply));
    return performance.now() - start;
  };
  await time("hello", {});
  const times: number[] = [];
  while (times.length < RUNS) {
    const id = randomUUID();
    const entry = renderEntry({ ...SAMPLE_CLIP, id }, "org", "heading");
    times.push(
      await time("insert", { id, file: "a.org", heading: "Articles", newestFirst: false, entry }),
    );
  }
  const [, peak] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${host.pid}/status`, "utf8")) ?? [];
  host.stdin.end();
  return { ms: median(times), megabytes: Number(peak) / 1024 };
}

export async function measure(): Promise<Row[]> {
  const notes = mkdtempSync(join(tmpdir(), "baleen-bench-"));
  const file = join(notes, "a.org");
  try {
    changeConfig(configPath(notes), { notes, standalone: true });
    writeFileSync(file, notesOf(10));
    const small = await companionOn(notes);
    const said = execFileSync("emacs", ["-Q", "--batch", "--eval", ORG_CAPTURE, file], {
      stdio: "pipe",
    });
    const emacs = median(said.toString().trim().split("\n").map(Number));
    writeFileSync(file, notesOf(100));
    const large = await companionOn(notes);
    const tenfold = { peerName: "10 MB", target: 12 };
    return [
      {
        name: "Insert into a 10 MB Org file",
        ours: small.ms,
        peerName: "org-capture",
        peer: emacs,
        unit: "ms",
        target: 0.2,
      },
      { name: "Insert into 100 MB", ours: large.ms, peer: small.ms, unit: "ms", ...tenfold },
      {
        name: "Peak memory at 100 MB",
        ours: large.megabytes,
        peer: small.megabytes,
        unit: "MB",
        ...tenfold,
      },
    ];
  } finally {
    rmSync(notes, { recursive: true });
  }
}

/** Keeps a capture's work in the `.bib` file that its rule names, under the key that its note has. */
import type { Clip } from "../../../core/notes/clip";
import { citationOf } from "../../../core/notes/paper/key";
import type { OperationArgs } from "../../../core/protocol/operations";
import { messageOf, Refusal } from "../../../core/refusal";
import { CompanionAway } from "../../../platform/companion/port";
import { ask } from "../../../platform/hosts/ask";
import { recentConnection } from "../../../platform/hosts/connection";
import { t } from "../../../platform/strings";
import { withinTime } from "../../../platform/within-time";
import type { Capture } from "../capture";
import { PATIENCE_MS } from "./duplicate";

type Cited = Omit<Clip, "body"> & Pick<Capture, "canonical">;

/** The key that was asked for is always the plain one, so that a repeated request is the same. */
function workOf(clip: Cited): OperationArgs<"cite">["work"] {
  const paper = { ...clip.paper, key: undefined };
  return {
    ...citationOf({ ...clip, paper }),
    abstract: undefined,
    title: clip.title,
    url: clip.canonical ?? clip.url,
  };
}

const withKey = <T extends Cited>(clip: T, key: string): T => ({
  ...clip,
  paper: { ...clip.paper, key },
});

/** A popup drafts its capture at each keystroke, and asks once. */
let last: { question: string; key: Promise<string | undefined> } | undefined;

async function lookUp(
  file: string,
  work: OperationArgs<"cite">["work"],
): Promise<string | undefined> {
  if ((await recentConnection()).state !== "connected") return undefined;
  return (await withinTime(ask("cite", { file, work, writes: false }), PATIENCE_MS)).key;
}

/** A clip with the key that it will have in a bibliography, so that its file's name can use that. */
export async function withKeyIn(file: string, clip: Clip): Promise<Clip> {
  const work = workOf(clip);
  const question = JSON.stringify([clip.id, file, work]);
  if (last?.question !== question)
    last = { question, key: lookUp(file, work).catch(() => undefined) };
  const key = await last.key;
  return key ? withKey(clip, key) : clip;
}

/**
 * Adds a capture's work to its bibliography. A file that cannot take it gives a notice, and does
 * not hold up the note.
 */
export async function cite(capture: Capture): Promise<Capture> {
  const { bibliography } = capture;
  if (!bibliography || bibliography.isDone) return capture;
  const { file } = bibliography;
  try {
    const { key, receipt } = await ask("cite", { file, work: workOf(capture), writes: true });
    return { ...withKey(capture, key), bibliography: { file, isDone: true, receipt } };
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof CompanionAway) throw error;
    if ((await recentConnection()).state !== "connected") throw error;
    const notices = [...(capture.notices ?? []), t("bibliographyFailed", file, messageOf(error))];
    return { ...capture, notices, bibliography: { file, isDone: true } };
  }
}

/** Takes out the entry that a capture added, unless the user has changed it. */
export async function uncite({ bibliography }: Capture): Promise<void> {
  if (!bibliography?.receipt) return;
  await ask("uncite", { file: bibliography.file, ...bibliography.receipt }).catch(console.error);
}

import type { NotesApp } from "../../../../core/notes/vault/app";
import { ask } from "../../../../platform/hosts/ask";
import { capturesIn } from "../../store/captures";
import { journalFile, journalPath } from "../../store/settings";
import { likelyApp } from "./current-app";

/** The app whose daily note is the journal. A journal file that is set, or is there, comes first. */
export async function appWithJournal(): Promise<
  Required<Pick<NotesApp, "daily" | "format">> | undefined
> {
  if (await journalFile.get()) return undefined;
  const { daily, format = "md" } = await likelyApp();
  if (!daily) return undefined;
  const file = await journalPath();
  const isInUse = async (): Promise<boolean> => Boolean(await capturesIn(file).first());
  return (await ask("hasNote", { file }).catch(isInUse)) ? undefined : { daily, format };
}

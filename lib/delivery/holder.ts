import type { Capture } from "../capture/capture";
import { ORG_PROTOCOL } from "../emacs/org-protocol";
import { db } from "../store/database";
import { knownNotesFolder } from "../store/settings";

/** The file that has, or may have, a capture's entry. */
export async function holderOf({ id, filed }: Capture): Promise<string | undefined> {
  const row = await db.outbox.get({ captureId: id });
  if (row?.file === ORG_PROTOCOL) return undefined;
  // A restored row counts as unanswered, also where no folder was ever connected.
  const mayHave = row?.unanswered && (await knownNotesFolder.get());
  return row?.from ?? filed?.file ?? (mayHave ? row.file : undefined);
}

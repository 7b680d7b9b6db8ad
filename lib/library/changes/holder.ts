import type { Capture } from "../../capture/capture";
import { ORG_PROTOCOL } from "../../emacs/org-protocol";
import type { OutboxRow } from "../../store/database";

/** The file that has, or may have, a capture's entry. */
export function holderOf({ filed }: Capture, row: OutboxRow | undefined): string | undefined {
  if (row?.file === ORG_PROTOCOL) return undefined;
  return row?.from ?? filed?.file ?? (row?.unanswered ? row.file : undefined);
}

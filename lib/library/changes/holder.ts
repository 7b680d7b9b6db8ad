import type { Capture } from "../../capture/capture";
import type { OutboxRow } from "../../store/database";

/** The file that has, or may have, a capture's entry. */
export function holderOf({ filed }: Capture, row: OutboxRow | undefined): string | undefined {
  return row?.from ?? filed?.file ?? (row?.unanswered ? row.file : undefined);
}

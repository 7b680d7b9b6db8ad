import { withLf } from "../../notes/page-note/blocks";
import { passageEdits } from "../../notes/page-note/edit-passage";
import { passagesIn } from "../../notes/page-note/read-passages";
import { signOf } from "../../notes/text/passage-target";
import type { OperationArgs, OperationResult } from "../../protocol/operations";
import { readApp } from "../app/read-app";
import type { Folder } from "../folder";
import { pluginsFor } from "../plugins-for";
import { withEditsIn } from "./add-to-entry";
import { assertLegible } from "./held-entry";

type Outcome = OperationResult<"changePassage">;

/** Gives a highlight another colour or comment where it stands, or takes it out. */
export async function changePassage(
  folder: Folder,
  { file, sign, change }: OperationArgs<"changePassage">,
): Promise<Outcome> {
  const plugins = change.comment && {
    ...(await pluginsFor(folder, file)),
    app: await readApp(folder),
  };
  return folder.update<Outcome>(file, (note) => {
    const { text, format } = note;
    const noted = passagesIn(text, format, (url) => signOf(url) === sign)[0];
    if (!noted) return { result: null };
    const before = withLf(text.slice(noted.start, noted.end));
    assertLegible({ note, text: before });
    const changed = withEditsIn(note, passageEdits(text, format, noted, change, plugins));
    const end = noted.end + changed.text.length - text.length;
    const after = change.remove ? "" : withLf(changed.text.slice(noted.start, end));
    return { note: changed, result: { before, after } };
  });
}

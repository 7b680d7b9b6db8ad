import { formatOf } from "../../../core/notes/format";
import { notePath } from "../../../core/notes/note-path";
import { oneLine } from "../../../core/notes/one-line";
import { renderHeading } from "../../../core/notes/template/render-destination";
import { fileBy } from "../../../core/routing/note-file";
import { templateForOtherFile } from "../../../core/routing/other-file";
import { isFolder, type Place, templateOf } from "../../../core/routing/rule";
import { ruleForTyped } from "../../../core/routing/target";
import type { Capture } from "../capture";
import { getCapture } from "../store/captures";
import { db } from "../store/database";
import { inboxFile } from "../store/settings";
import { rulesWithArticles } from "./articles";

/** Where a refile takes a capture, and how it is written there. */
export async function refiledPlace(
  id: string,
  to: Place,
): Promise<Pick<Capture, "destination" | "pattern" | "template">> {
  const capture = await getCapture(id);
  const from = { template: capture.template, file: (capture.pattern ?? capture.destination).file };
  if (!to.isPattern && !isFolder(to.file)) {
    const destination = { file: notePath(to.file), heading: oneLine(to.heading) };
    const template = templateForOtherFile(from.template, from.file, to.file) ?? "heading";
    return { destination, pattern: undefined, template };
  }
  const rule = ruleForTyped(to, from, await rulesWithArticles());
  const clip = { ...capture, body: (await db.bodies.get(id))?.markdown ?? "" };
  return {
    destination: {
      file: fileBy(rule, clip, formatOf(await inboxFile.get())),
      heading: renderHeading(to.heading, clip),
    },
    pattern: { file: to.file, heading: to.heading },
    template: templateOf(rule),
  };
}

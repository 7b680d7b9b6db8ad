import { composeFile, toTree } from "../notes/entry/compose";
import { shapeOf } from "../notes/entry/marker";
import type { Format } from "../notes/format";
import { capturesIn } from "../store/captures";
import { db } from "../store/database";
import { inFormat, renderCapture } from "./render";

/** Everything that was captured to a file, as Markdown or Org, from the store alone. */
export async function exportFile(file: string, format: Format): Promise<string> {
  const captures = await capturesIn(file).toArray();
  const bodies = await db.bodies.bulkGet(captures.map(({ id }) => id));
  const entries = captures.map((capture, index) => {
    const whole = { ...inFormat(capture, format), body: bodies[index]?.markdown ?? "" };
    const own = renderCapture(whole);
    // Front matter can head only one entry.
    const crowded = captures.length > 1 && shapeOf(own, format) === "file";
    const entry = crowded ? renderCapture({ ...whole, template: "heading" }) : own;
    return { heading: capture.destination.heading, newestFirst: capture.newestFirst, entry };
  });
  return composeFile(toTree(entries), format);
}

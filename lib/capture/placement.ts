import { handOverFor, handOverPlace } from "../emacs/org-protocol";
import type { Clip } from "../notes/clip";
import { formatOf } from "../notes/format";
import { datePath } from "../notes/outline/date-tree";
import { Refusal } from "../notes/refusal";
import { renderFile, renderHeading } from "../notes/template/render-destination";
import { localTime } from "../notes/template/variables";
import type { Destination, Rule } from "../routing/rule";
import { inboxFile, journalPath } from "../store/settings";
import type { Capture } from "./capture";

type Placement = Pick<Capture, "destination" | "handOver">;

function underDay({ file, heading }: Destination, clip: Clip): Destination {
  return { file, heading: datePath(heading, localTime(clip)[0], formatOf(file) ?? "md") };
}

async function destinationBy(rule: Rule, clip: Clip, inEmacs?: Destination): Promise<Destination> {
  if (rule.journal) {
    return underDay({ file: renderFile(await journalPath(), clip), heading: "" }, clip);
  }
  const place = inEmacs ?? {
    file: renderFile(rule.file ?? (await inboxFile.get()), clip),
    heading: renderHeading(rule.heading ?? "", clip),
  };
  return rule.dateTree ? underDay(place, clip) : place;
}

/** Where a rule sends a clip; with no rule, the inbox. */
export async function placeBy(
  rule: Rule | undefined,
  clip: Clip,
  inEmacs?: Destination,
): Promise<Placement> {
  if (rule?.orgProtocol) {
    const handOver = handOverFor(rule.orgProtocol, rule, Boolean(clip.body || clip.note.trim()));
    return { handOver, destination: handOverPlace(handOver) };
  }
  try {
    return { destination: await destinationBy(rule ?? { type: "default" }, clip, inEmacs) };
  } catch (error) {
    // A name that is legal for most pages can be illegal for one; the capture is still kept.
    if (!(error instanceof Refusal)) throw error;
    if (rule) return placeBy(undefined, clip);
    return { destination: { file: `inbox.${formatOf(await inboxFile.get())}`, heading: "" } };
  }
}

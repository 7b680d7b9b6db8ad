import type { Clip } from "../../../core/notes/clip";
import { formatOf } from "../../../core/notes/format";
import { notePath } from "../../../core/notes/note-path";
import { datePath } from "../../../core/notes/outline/date-tree";
import { renderHeading } from "../../../core/notes/template/render-destination";
import { localTime } from "../../../core/notes/template/variables";
import { dailyFile, dailyOpening } from "../../../core/notes/vault/daily-note";
import { Refusal } from "../../../core/refusal";
import { denoteFolder, fileBy } from "../../../core/routing/note-file";
import { handOverFor, handOverPlace } from "../../../core/routing/org-protocol";
import {
  type Destination,
  hasVariables,
  literalPlace,
  type Rule,
} from "../../../core/routing/rule";
import { type Target, targetOf } from "../../../core/routing/target";
import type { Capture } from "../capture";
import { inboxFile, journalPath } from "../store/settings";
import { appWithJournal } from "./app/journal";

interface Placement extends Pick<Capture, "destination" | "pattern" | "daily" | "handOver"> {
  /** What a rule or a pin needs to send other captures the same way. */
  target?: Target;
}

function underDay({ file, heading }: Destination, clip: Clip): Destination {
  return { file, heading: datePath(heading, localTime(clip)[0], formatOf(file) ?? "md") };
}

async function patternBy(rule: Rule, inEmacs?: Destination): Promise<Destination> {
  if (rule.journal) return { file: await journalPath(), heading: "" };
  if (inEmacs) return literalPlace(inEmacs);
  const { file = await inboxFile.get(), heading = "", template } = rule;
  return { file: template === "denote" ? denoteFolder(rule.file) : file, heading };
}

/** The note is that of one day already, so the entry gets no heading for the day. */
async function inDailyNote(rule: Rule, clip: Clip): Promise<Placement | undefined> {
  const app = await appWithJournal();
  if (!app) return undefined;
  const { heading = "" } = rule;
  const file = notePath(dailyFile(app.daily, clip, app.format));
  const target = targetOf(
    { ...rule, journal: undefined, dateTree: undefined },
    literalPlace({ file, heading }),
  );
  return {
    destination: { file, heading: renderHeading(heading, clip) },
    daily: { opening: dailyOpening(app.daily, clip) },
    target: { ...target, heading, journal: true },
  };
}

async function placementBy(rule: Rule, clip: Clip, inEmacs?: Destination): Promise<Placement> {
  const daily = rule.journal && (await inDailyNote(rule, clip));
  if (daily) return daily;
  const pattern = await patternBy(rule, inEmacs);
  const place = (!rule.journal && inEmacs) || {
    file: fileBy({ ...rule, file: pattern.file }, clip, formatOf(await inboxFile.get())),
    heading: renderHeading(pattern.heading, clip),
  };
  const isDated = rule.dateTree || rule.journal;
  return {
    destination: isDated ? underDay(place, clip) : place,
    target: targetOf(rule, pattern),
    ...(hasVariables(pattern) && { pattern }),
  };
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
    return await placementBy(rule ?? { type: "default" }, clip, inEmacs);
  } catch (error) {
    // A name that is legal for most pages can be illegal for one; the capture is still kept.
    if (!(error instanceof Refusal)) throw error;
    if (rule) return placeBy(undefined, clip);
    return { destination: { file: `inbox.${formatOf(await inboxFile.get())}`, heading: "" } };
  }
}

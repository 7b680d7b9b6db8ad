import { formatOf } from "../../../core/notes/format";
import { renderHeading } from "../../../core/notes/template/render-destination";
import { Refusal } from "../../../core/refusal";
import { fileBy } from "../../../core/routing/note-file";
import { type Destination, namesFile } from "../../../core/routing/rule";
import { catchAllOf } from "../../../core/routing/site-rule";
import { type Capture, db, inboxFile, storedRules } from "../../capture/index";
import { type Draft, draftCapture } from "../../capture/worker/index";

const PAGE = 2000;

/** The captures that pass a test, with only a page of the others in memory at a time. */
export async function capturesWhere(test: (capture: Capture) => boolean): Promise<Capture[]> {
  const found: Capture[] = [];
  for (let after: string | undefined = ""; after !== undefined;) {
    const page: Capture[] = await db.captures.where("id").above(after).limit(PAGE).toArray();
    found.push(...page.filter(test));
    after = page.at(-1)?.id;
  }
  return found;
}

/** Where today's rules would have sent a capture. */
export function routedAgain(capture: Capture): Promise<Draft> {
  const { id, kind, url, note, tags, todo, capturedAt } = capture;
  const request = { id, kind, note, tags, todo, offline: true };
  const page = { ...capture, pattern: undefined, address: url, body: "" };
  return draftCapture(page, request, new Date(capturedAt));
}

/** Where captures go for want of a rule of their own: the inbox file, or by an "Always" rule. */
export async function inboxPlaces(): Promise<Destination[]> {
  const rules = await storedRules.get();
  const always = rules[catchAllOf(rules)];
  const { file, heading = "" } = always && namesFile(always) ? always : {};
  return [{ file: await inboxFile.get(), heading: "" }, ...(file ? [{ file, heading }] : [])];
}

/** The places may hold variables. */
export function isAtAny(capture: Capture, places: Destination[]): boolean {
  const clip = { ...capture, body: "" };
  const { destination } = capture;
  return places.some(({ file, heading }) => {
    try {
      return (
        renderHeading(heading, clip) === destination.heading &&
        fileBy({ file, template: capture.template }, clip, formatOf(destination.file)) ===
          destination.file
      );
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  });
}

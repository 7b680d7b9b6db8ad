import { addressKey } from "../notes/address";
import type { Clip } from "../notes/clip";
import { formatOf } from "../notes/format";
import { notePath } from "../notes/note-path";
import { oneLine, shorten } from "../notes/one-line";
import { Refusal } from "../notes/refusal";
import { renderFile, renderHeading } from "../notes/template/render-destination";
import { templateForOtherFile } from "../routing/other-file";
import { winningRule } from "../routing/route";
import type { Destination, Rule } from "../routing/rule";
import { cleanTags } from "../routing/tags";
import { inboxFile, pinnedDestination, savesImages, storedRules } from "../store/settings";
import type { Capture } from "./capture";
import type { Gathered } from "./gather";
import type { CaptureRequest } from "./request";

const MAX_TITLE = 1000;

/** What chose a capture's destination. */
export type Chooser = { by: "user" | "pin" | "inbox" } | { by: "rule"; index: number; rule: Rule };

/** A capture that is routed and not yet stored. */
export interface Draft {
  capture: Capture;
  body: string;
  chooser: Chooser;
  wantsImages: boolean;
}

/** A name that is legal for most pages can be illegal for one; the capture is still kept. */
function byRule(rule: Rule | undefined, inbox: string, clip: Clip): Destination {
  try {
    return {
      file: renderFile(rule?.file ?? inbox, clip),
      heading: renderHeading(rule?.heading ?? "", clip),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return rule
      ? byRule(undefined, inbox, clip)
      : { file: `inbox.${formatOf(inbox)}`, heading: "" };
  }
}

/** Routes a capture: the user's own choice, else the pin, else the first rule, else the inbox. */
export async function draftCapture(
  gathered: Gathered,
  request: CaptureRequest,
  /** For something that was kept earlier: its date. Neither the pin nor Emacs then has a say. */
  earlier?: Date,
): Promise<Draft> {
  const { address, body, ...page } = gathered;
  const pin = earlier ? null : await pinnedDestination.get();
  const rules = pin ? [] : await storedRules.get();
  const index = winningRule(rules, address);
  const rule = rules[index];
  const now = earlier ?? new Date();
  const clip = {
    ...page,
    id: request.id ?? crypto.randomUUID(),
    title: shorten(oneLine(request.title ?? "") || page.title, MAX_TITLE),
    note: request.note ?? "",
    tags: cleanTags(request.tags ?? rule?.tags ?? []),
    todo: request.todo ?? rule?.todo ?? "",
    capturedAt: now.getTime(),
    utcOffset: -now.getTimezoneOffset(),
  };
  const chosen = request.destination;
  const destination = chosen
    ? { file: notePath(chosen.file), heading: oneLine(chosen.heading) }
    : (pin ?? byRule(rule, await inboxFile.get(), { ...clip, body }));
  const template = chosen
    ? templateForOtherFile(rule?.template, rule?.file ?? "", chosen.file)
    : rule?.template;
  const routed: Chooser = rule ? { by: "rule", index, rule } : { by: pin ? "pin" : "inbox" };
  return {
    body,
    wantsImages:
      !request.offline && body.includes("![") && (rule?.saveImages ?? (await savesImages.get())),
    chooser: chosen ? { by: "user" } : routed,
    capture: {
      ...clip,
      urlKey: addressKey(clip.url),
      destination,
      template: template || "heading",
      newestFirst: !chosen && rule?.newestFirst === true,
      state: "waiting",
    },
  };
}

import * as v from "valibot";
import { KINDS } from "../notes/clip";
import { TODO_KEYWORD } from "../routing/rule";

const isDay = (text: string): boolean =>
  text.length === 10 && new Date(text).toJSON()?.slice(0, 10) === text;

export const DestinationSchema = v.object({
  file: v.string(),
  heading: v.string(),
  isPattern: v.optional(v.boolean()),
});

/** What a page says of itself, and the user may correct. */
export const PROPERTIES = ["author", "published", "description"] as const;

const Property = v.optional(
  v.pipe(v.string(), v.maxLength(10_000, "A property has at most 10,000 characters")),
);

/** What every way in hands to the pipeline. What is left out comes from the page or the rules. */
export const CaptureRequestSchema = v.object({
  kind: v.picklist(KINDS),
  /** The popup picks the id, so that its preview is the exact text. */
  id: v.optional(v.pipe(v.string(), v.uuid())),
  /** The tab to read. Without one, `url` is captured as a link. */
  tabId: v.optional(v.number()),
  frameId: v.optional(v.number()),
  /** With a tab: the address that its saved page came from. */
  url: v.optional(v.string()),
  /** In place of a tab: where the bytes of the PDF at `url` are, and the tab that links to them. */
  pdf: v.optional(v.object({ at: v.pipe(v.string(), v.url()), linkedIn: v.optional(v.number()) })),
  title: v.optional(v.string()),
  note: v.optional(v.pipe(v.string(), v.maxLength(1e6, "A note has at most a million characters"))),
  tags: v.optional(v.pipe(v.array(v.string()), v.maxLength(200, "A capture has at most 200 tags"))),
  todo: v.optional(v.union([v.literal(""), v.pipe(v.string(), v.regex(TODO_KEYWORD))])),
  scheduled: v.optional(v.pipe(v.string(), v.check(isDay, "Give a day such as 2026-12-25"))),
  /** As the user typed it, so it may hold variables. */
  destination: v.optional(DestinationSchema),
  /** The name of one of Web Clipper's templates, in place of the rules' choice; "" for none. */
  template: v.optional(v.string()),
  properties: v.optional(v.object(v.entriesFromList(PROPERTIES, Property))),
  /** The text as the user has edited it. A selection's counts only while that passage is selected. */
  text: v.optional(
    v.object({
      markdown: v.pipe(v.string(), v.maxLength(2e7, "A text has at most 20 million characters")),
      passageUrl: v.optional(v.string()),
    }),
  ),
  imageUrl: v.optional(v.string()),
  /** The text to quote when there is no tab, or its page cannot be read. */
  selectionText: v.optional(v.string()),
  /** File it as an entry of its own, even if the address is in the notes already. */
  again: v.optional(v.boolean()),
  /** If the page's note has an article, bring that up to date. */
  update: v.optional(v.boolean()),
  /** Make no request for images, whatever the setting and the rule say, nor for the title of a tab's PDF. */
  offline: v.optional(v.boolean()),
  /** Nobody is watching, so wait for the search for duplicates however long it takes. */
  patient: v.optional(v.boolean()),
});

export type CaptureRequest = v.InferOutput<typeof CaptureRequestSchema>;

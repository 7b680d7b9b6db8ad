import { Drop } from "liquidjs";
import { siteOf } from "../address";
import type { Clip } from "../clip";
import type { Format } from "../format";
import { citationOf } from "../paper/key";
import { readableName } from "../paper/names";
import { plainText, textToMarkdown } from "../text/body";
import { type Guard, inertAddress, inertText } from "../text/inert";
import { link } from "../text/inline";
import { passageTarget } from "../text/passage-target";
import type { VariableName } from "./variable-names";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

/** A value that is written with its markup. To a filter, and in front matter, it is plain text. */
export class Marked extends Drop {
  readonly #plain: () => string;
  readonly form: "inline" | "markdown" | "lines" | "quote";
  readonly markup: () => string;

  constructor(form: Marked["form"], markup: () => string, plain: () => string) {
    super();
    this.form = form;
    this.markup = markup;
    this.#plain = plain;
  }

  override valueOf(): string {
    return this.#plain();
  }
}

/** What the user wrote, in which a `#tag` is meant as one. */
export class OwnNote extends Marked {}

/** The time of a capture. It shows its minute, but a filter for dates gets its second too. */
export class Stamp extends Marked {
  readonly exact: Date;

  constructor(shown: string, { capturedAt, utcOffset }: Clip) {
    const text = (): string => shown;
    super("inline", text, text);
    this.exact = new Date(capturedAt + utcOffset * 60_000);
  }
}

/** The capture's own tags, as opposed to any other list that a template makes. */
export class Tags extends Array<string> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

export function localTime({
  capturedAt,
  utcOffset,
}: Pick<Clip, "capturedAt" | "utcOffset">): [date: string, time: string, day: string] {
  const local = new Date(capturedAt + utcOffset * 60_000);
  const text = local.toISOString();
  return [text.slice(0, 10), text.slice(11, 16), WEEKDAYS[local.getUTCDay()] ?? ""];
}

export function timestampOf(clip: Clip, format: Format): string {
  const [date, time, weekday] = localTime(clip);
  return format === "org" ? `[${date} ${weekday} ${time}]` : `${date} ${time}`;
}

/** The day that a capture is scheduled for, as an active timestamp in Org; or "". */
export function scheduleOf({ scheduled = "" }: Clip, format: Format): string {
  if (!scheduled || format === "md") return scheduled;
  return `<${scheduled} ${WEEKDAYS[new Date(scheduled).getUTCDay()]}>`;
}

function inline(markup: string, plain: string = markup): Marked | "" {
  return (
    markup &&
    new Marked(
      "inline",
      () => markup,
      () => plain,
    )
  );
}

function ownNote(note: string, form: Marked["form"]): OwnNote | "" {
  const text = note.trim();
  return (
    text &&
    new OwnNote(
      form,
      () => textToMarkdown(text),
      () => text,
    )
  );
}

type CitationName =
  "authors" | "publishedYear" | "journal" | "doi" | "arxiv" | "abstract" | "pdf" | "citekey";

function citationVariables(clip: Clip, format: Format): Record<CitationName, unknown> {
  const { authors, year = "", journal = "", abstract = "", pdf = "", ...ids } = citationOf(clip);
  // Org's escapes are unseen characters, with which no program would find the work.
  const exact = (id = ""): unknown =>
    format === "org" && /^\w[\w./():-]*$/.test(id) ? inline(id) : id;
  return {
    ...{ journal, abstract, pdf, publishedYear: year },
    ...{ doi: exact(ids.doi), arxiv: exact(ids.arxiv), citekey: exact(ids.key) },
    authors: authors?.map(readableName) ?? "",
  };
}

export function variablesOf(
  clip: Clip,
  format: Format,
  plugins: Guard = {},
): Record<VariableName, unknown> & Pick<Clip, "pageValues"> {
  const { id, kind, url, title, siteName, author, published, description, body, note } = clip;
  const [date, time, weekday] = localTime(clip);
  const [year, month, day] = date.split("-");
  let plain: string | undefined;
  const bodyText = (): string => (plain ??= plainText(body));
  const linkTo = (address: string, label: string): string =>
    link(inertAddress(address, plugins), inertText(label, plugins), format);
  return {
    ...{ id, kind, url, title, author, published, description, year, month, day, weekday },
    pageValues: clip.pageValues,
    ...citationVariables(clip, format),
    date: inline(date),
    time: new Stamp(time, clip),
    timestamp: new Stamp(timestampOf(clip, format), clip),
    link: inline(linkTo(url, title), title),
    passage: clip.passageUrl
      ? inline(
          linkTo(
            format === "org" ? passageTarget(clip.passageUrl) : clip.passageUrl,
            "Go to passage",
          ),
          clip.passageUrl,
        )
      : "",
    site: siteOf(url),
    siteName: siteName || siteOf(url),
    tags: clip.tags.length ? Object.assign(new Tags(), clip.tags) : "",
    todo: inline(clip.todo),
    note: ownNote(note, "markdown"),
    noteLines: ownNote(note, "lines"),
    scheduled: inline(scheduleOf(clip, format)),
    selection:
      kind === "selection" && body
        ? new Marked("markdown", () => textToMarkdown(bodyText()), bodyText)
        : "",
    body: body && new Marked(kind === "selection" ? "quote" : "markdown", () => body, bodyText),
  };
}

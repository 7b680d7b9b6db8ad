import { pagePropertiesEnd } from "../../notes/front-matter";
import { lineAt, nextLine } from "../../notes/lines";
import { oneLine, shorten } from "../../notes/one-line";
import { headingNamer } from "../../notes/outline/heading-name";
import type { Outline } from "../../notes/outline/outline";
import type { Entry } from "../../search/entry";
import { addressesIn, sitesIn } from "./addresses";
import { withoutMarkers } from "./clips";
import { atTime, dateIn, stampIn } from "./dates";
import { fieldIn, fileTags } from "./file-fields";
import { NO_TASK, taskReader, type TaskState } from "./keywords";
import { itemText, withoutTime } from "./list-tasks";
import { aliasesIn, propertiesIn } from "./properties";
import { tagsIn } from "./tags";

/** What a piece of a file says about itself. */
export interface Facts extends TaskState, Pick<Entry, "title" | "url" | "sites" | "tags" | "date"> {
  body: string;
}

export interface FileFacts extends Facts {
  aliases: string[];
  properties: string;
}

export interface Describer {
  heading: (headline: string, under: string, isClip: boolean) => Facts;
  item: (text: string, day: number, isClip: boolean) => Facts;
  /** The text before the first heading. Its title is "" unless a field gives one. */
  preamble: (text: string, isClip: boolean) => FileFacts;
  isTask: (item: string) => boolean;
}

const MAX_TITLE = 1000;
const URL_FIELD = "url|source|link|roam_refs|roam_key";
const ORG_SETTING = /^(?:#\+(?!begin_|end_)\w+:|# -\*-|[ \t]*:\w+:).*\r?\n?/gim;
/** The line that Baleen writes under a Markdown heading: its facts are the entry's already. */
const STAMP_LINE = /^\s*(?:Added: )?\d{4}-\d\d-\d\d \d\d:\d\d(?: #\S+){0,200}[ \t]*(?:\r?\n|$)/;

const LINK_TARGET = {
  md: /\]\((?:\\.|[^()\\]|\([^()]{0,200}\)){1,4096}\)/g,
  org: /\[\[(?:\\.|[^\]\\]){1,4096}\]\[/g,
};
/** In Org, a zero-width space keeps a mark from starting emphasis. */
const MARKS = "*/_=~+";
const ESCAPED_MARK = /([*/_=~+])\u200b/g;
const MASKS = "\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5";
const MASKED = /[\ufdd0-\ufdd5]/g;

export function describerOf(outline: Outline): Describer {
  const { format } = outline;
  const nameOf = headingNamer(outline);
  const taskOf = taskReader(outline, nameOf);

  /** A name is read sooner and more surely without link targets, and with escapes set aside. */
  const titleOf = (headline: string): string => {
    const bare = headline.replace(LINK_TARGET[format], format === "md" ? "]()" : "[[][");
    const masked = bare.replace(ESCAPED_MARK, (_, mark: string) =>
      MASKS.charAt(MARKS.indexOf(mark)),
    );
    return nameOf(masked).replace(MASKED, (mask) => MARKS.charAt(MASKS.indexOf(mask)));
  };

  function heading(written: string, under: string, isClip: boolean): Facts {
    // In a journal, the time may come before the keyword.
    const task = taskOf(withoutTime(written));
    const headline = task.keyword ? withoutTime(written) : written;
    const body = withoutMarkers(under, outline);
    const field = format === "org" ? fieldIn(under.slice(0, 2000), URL_FIELD, format) : "";
    // A section with many links is about none of them.
    const [only = "", second] = addressesIn(body, 2);
    const [url = second && !isClip ? "" : only] = addressesIn(`${headline} ${field}`, 1);
    const tagged = isClip ? lineAt(body.trimStart(), 0) : body;
    const title = titleOf(task.keyword ? headline.replace(/^\[.\] |(?<=^\w+):/, "") : headline);
    return {
      keyword: task.keyword,
      done: task.done,
      title: shorten(oneLine(title), MAX_TITLE) || url,
      url,
      sites: sitesIn(isClip ? url : `${headline}\n${body}`),
      tags: tagsIn(format === "org" ? headline : `${headline}\n${tagged}`, format),
      date: stampIn(under) || (url && title.includes(url) ? 0 : dateIn(title)),
      body: isClip && format === "md" ? body.replace(STAMP_LINE, "") : body,
    };
  }

  function item(written: string, day: number, isClip: boolean): Facts {
    const text = withoutMarkers(written, outline).trimStart();
    const first = lineAt(text, 0);
    const under = text.slice(nextLine(text, 0)).replace(/^ {1,2}/gm, "");
    const facts = heading(itemText(first), under, isClip);
    return { ...facts, date: atTime(day, first) || facts.date };
  }

  function preamble(text: string, isClip: boolean): FileFacts {
    const head = format === "md" ? text.slice(0, outline.start || pagePropertiesEnd(text)) : text;
    const field = (names: string): string => fieldIn(head, names, format);
    const prose = format === "md" ? text.slice(head.length) : text.replace(ORG_SETTING, "");
    const body = withoutMarkers(prose, outline);
    const [url = ""] = addressesIn(field(URL_FIELD), 1);
    const inText = format === "md" && !isClip ? tagsIn(body, format) : [];
    return {
      ...(isClip ? taskOf(`${field("status")} x`) : NO_TASK),
      title: shorten(oneLine(field("title").replaceAll("\u200b", "")), MAX_TITLE),
      url,
      sites: sitesIn(isClip ? url : text),
      tags: [...new Set([...fileTags(head, format), ...inText])],
      date: dateIn(field("captured|created|date")),
      body: [field("description"), body].join("\n").trim(),
      aliases: aliasesIn(head, format),
      properties: propertiesIn(head, format),
    };
  }

  const isTask = (text: string): boolean => taskOf(text).keyword !== "" && !taskOf(text).done;
  return { heading, item, preamble, isTask };
}

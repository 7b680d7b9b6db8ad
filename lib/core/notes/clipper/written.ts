import { addsToNote, type Behavior } from "./template";

export interface WrittenProperty {
  name: string;
  /** A list, a text to put in quotes, or with `isBare` a number, a truth value or a date. */
  value: string | string[];
  isBare?: true;
  /** It holds nothing of the page's, so a command for a plug-in in it is the user's. */
  isOwn?: true;
}

/**
 * A part of a note's body: the template's own text, a twin of text with the page in it, or the
 * place of the capture's content.
 */
export type WrittenPart = string | { page: string } | { content: true };

/**
 * What a template made of a page. The page is gone by the time of delivery, and only then are the
 * vault's plug-ins known, so this is stored with the capture and written out later.
 */
export interface Written {
  /** The template's name. */
  by: string;
  behavior: Behavior;
  properties: WrittenProperty[];
  body: WrittenPart[];
}

export const hasContent = ({ body }: Written): boolean =>
  body.some((part) => typeof part === "object" && "content" in part);

/** The preset that stands in where the text cannot be used, as in an Org file. */
export const presetFor = (template: Pick<Written, "behavior">): "file" | "list" =>
  addsToNote(template) ? "list" : "file";

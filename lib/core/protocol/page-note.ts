import * as v from "valibot";
import { COLOURS } from "../notes/colours";
import { CommentSchema, type Passage } from "../notes/highlight";
import type { Standing } from "./notes";

const Id = v.pipe(v.string(), v.uuid());
const Texts = v.array(v.string());

/** Text that gave way to other text in an entry, with LF line ends. An undo turns it back. */
const SwapSchema = v.object({
  before: v.string(),
  after: v.string(),
  role: v.optional(v.picklist(["heading", "tags"])),
});
export type Swap = v.InferOutput<typeof SwapSchema>;

export const PassageChangeSchema = v.object({
  colour: v.optional(v.picklist(COLOURS)),
  comment: v.optional(
    v.object({
      text: CommentSchema,
      shown: v.string(),
    }),
  ),
  remove: v.optional(v.boolean()),
});

export const PAGE_NOTE_OPERATIONS = {
  /**
   * `urls` are the addresses of one page. The files in `likely` and those that the index names
   * are read. If they do not have the page, `search` says whether the folder is listed: "ifSmall",
   * "always", or "ifMoved", when one of those files was expected to have it. `ids` are of entries
   * that the page is known to have had.
   */
  findPage: v.object({
    urls: Texts,
    likely: Texts,
    ids: Texts,
    search: v.picklist(["ifMoved", "ifSmall", "always"]),
  }),
  /** `mayExist`: an earlier try went unanswered, so a piece that is there counts as added. */
  addToEntry: v.object({
    id: Id,
    file: v.string(),
    part: v.object({
      remark: v.optional(v.string()),
      article: v.optional(v.object({ text: v.string(), previous: v.optional(v.string()) })),
      passage: v.optional(
        v.object({ text: v.string(), sign: v.optional(v.string()), before: v.optional(Texts) }),
      ),
      inBlocks: v.optional(v.boolean()),
    }),
    tags: Texts,
    mayExist: v.optional(v.boolean()),
  }),
  takeBack: v.object({ id: Id, file: v.string(), swaps: v.array(SwapSchema) }),
  changePassage: v.object({ file: v.string(), sign: v.string(), change: PassageChangeSchema }),
};

/** One of a page's entries. */
export interface PageNote {
  id: string;
  file: string;
  heading: string;
  topHeading: number | "flat";
  /** How many characters it has beside its passages. */
  length: number;
  isOwnFile: boolean;
  /** It stands in a journal. */
  isDated: boolean;
}

interface FiledPassage extends Passage {
  file: string;
  /** Its entry, if that can be told. */
  id?: string;
}

export interface FoundPage {
  /** The one to add to comes first. */
  entries: PageNote[];
  passages: FiledPassage[];
  /** An entry that has lost its shape, and so cannot be added to. */
  broken?: { file: string; line: number };
}

export interface PageNoteResults {
  findPage: FoundPage;
  addToEntry: { line: number; swaps: Swap[]; standing?: Standing };
  takeBack: "removed" | "edited" | "missing";
  /** The passage's text before and after. Null when the file no longer has it. */
  changePassage: Swap | null;
}

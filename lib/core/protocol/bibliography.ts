import * as v from "valibot";
import { PaperSchema } from "../notes/paper/paper";

const WorkSchema = v.object({
  ...PaperSchema.entries,
  title: v.string(),
  url: v.string(),
  key: v.pipe(v.string(), v.regex(/^[^\s,{}"#%'()=\\~]{1,300}$/)),
});

export const BIBLIOGRAPHY_OPERATIONS = {
  /** Adds a work to a `.bib` file that lacks it. With `writes` false, it only says the key. */
  cite: v.object({ file: v.string(), work: WorkSchema, writes: v.boolean() }),
  /** Takes out what `cite` added, if the file still has that very text. */
  uncite: v.object({
    file: v.string(),
    added: v.pipe(v.string(), v.includes("@")),
    created: v.boolean(),
  }),
};

export interface Cited {
  key: string;
  /** The text that went in, and whether the file was made for it. */
  receipt?: { added: string; created: boolean };
}

export interface BibliographyResults {
  cite: Cited;
  uncite: boolean;
}

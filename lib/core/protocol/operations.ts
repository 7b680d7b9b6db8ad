import type * as v from "valibot";
import { APP_OPERATIONS, type AppResults } from "./app";
import { BIBLIOGRAPHY_OPERATIONS, type BibliographyResults } from "./bibliography";
import { DICT_OPERATIONS, type DictResults } from "./dict";
import { EDIT_OPERATIONS, type EditResults } from "./edit";
import { EMACS_OPERATIONS, type EmacsResults } from "./emacs";
import { LIBRARY_OPERATIONS, type LibraryResults } from "./library";
import { NOTE_OPERATIONS, type NoteResults } from "./notes";
import { PAGE_NOTE_OPERATIONS, type PageNoteResults } from "./page-note";
import { SEARCH_OPERATIONS, type SearchResults } from "./search";
import { TRANSFER_OPERATIONS, type TransferResults } from "./transfer";

/** Everything that the worker can ask of the companion. */
export const OPERATIONS = {
  ...NOTE_OPERATIONS,
  ...APP_OPERATIONS,
  ...PAGE_NOTE_OPERATIONS,
  ...SEARCH_OPERATIONS,
  ...BIBLIOGRAPHY_OPERATIONS,
  ...EMACS_OPERATIONS,
  ...EDIT_OPERATIONS,
  ...DICT_OPERATIONS,
  ...TRANSFER_OPERATIONS,
  ...LIBRARY_OPERATIONS,
};
type Results = NoteResults &
  AppResults &
  PageNoteResults &
  SearchResults &
  BibliographyResults &
  EmacsResults &
  EditResults &
  DictResults &
  TransferResults &
  LibraryResults;

export type Operation = keyof typeof OPERATIONS;
export type OperationArgs<Name extends Operation> = v.InferOutput<(typeof OPERATIONS)[Name]>;
export type OperationResult<Name extends Operation> = Results[Name];

export type Reply =
  { call: number; result: unknown } | { call: number; error: string; unproved?: true };

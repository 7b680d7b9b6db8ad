import type { Format } from "../../../core/notes/format";
import { Refusal } from "../../../core/refusal";
import { MODES } from "../../../core/search/query";
import { SORTS } from "../../../core/search/setup";
import { type StringName, t } from "../../../platform/strings";
import { download } from "../../../ui/download";
import { sendToCapture } from "../../capture/index";
import { send } from "../send";
import type { Outcome, Progress } from "./actions/batch";
import { deleteAll } from "./actions/change";
import { draftMail } from "./actions/mail";
import { isWebAddress, openInEditor, openPages } from "./actions/open";
import { tagAsRead, toggleRead } from "./actions/read";
import type { FullTarget } from "./reader/content";
import type { Library } from "./use-library";

export interface Command {
  label: StringName;
  /** As `chordOf` writes it. */
  keys?: string;
  run: (library: Library, progress: Progress) => Promise<Outcome | void> | void;
}

const after = <T>(all: readonly T[], one: T): T => all[(all.indexOf(one) + 1) % all.length] as T;

/** For a command that takes one entry: the one in hand, whatever is marked. */
async function one(library: Library): Promise<FullTarget> {
  return (await library.targets(false))[0];
}

async function ask(library: Library, kind: "tag" | "refile"): Promise<void> {
  const targets = await library.targets(true);
  if (!targets.some(({ isCapture }) => isCapture)) throw new Refusal(t("libraryOnlyCaptures"));
  library.prompt({ kind, targets });
}

function writeOut(format: Format, to: "file" | "clipboard"): Command["run"] {
  return async (library, progress) => {
    const targets = await library.targets(true);
    const text = await (await import("./actions/write-out")).writeOut(targets, format, progress);
    if (to === "file") download(`baleen.${format}`, text, "application/octet-stream");
    else await navigator.clipboard.writeText(text);
    return { text: t(to === "file" ? "libraryExported" : "libraryCopied", targets.length) };
  };
}

/** Everything that the library does, in the order of the action menu. */
export const COMMANDS = {
  act: {
    label: "libraryAct",
    keys: "Enter",
    async run(library) {
      const target = await one(library);
      if (target.hasText || !isWebAddress(target.entry.url)) library.read(target);
      else await openPages([target], true);
    },
  },
  open: {
    label: "libraryOpen",
    keys: "Ctrl+Enter",
    run: async (library) => openPages(await library.targets(true), true),
  },
  openBehind: {
    label: "libraryOpenBehind",
    keys: "Alt+Enter",
    async run(library) {
      await openPages(await library.targets(true), false);
      if (!library.marked.size) library.move(1);
    },
  },
  edit: {
    label: "libraryEdit",
    keys: "Alt+J",
    async run(library) {
      const target = await one(library);
      const row = library.results?.rows.find(({ key }) => key === target.key);
      await openInEditor(target, row?.section?.line);
    },
  },
  read: { label: "libraryToggleRead", keys: "Alt+X", run: toggleRead },
  readInNotes: { label: "libraryTagRead", run: tagAsRead },
  tag: { label: "libraryTag", keys: "Alt+G", run: (library) => ask(library, "tag") },
  refile: { label: "libraryRefile", keys: "Alt+W", run: (library) => ask(library, "refile") },
  delete: {
    label: "libraryDelete",
    keys: "Alt+K",
    async run(library, progress) {
      const targets = await library.targets(true);
      if (!targets.some(({ isCapture }) => isCapture)) throw new Refusal(t("libraryOnlyCaptures"));
      const outcome = await deleteAll(targets, progress);
      if (outcome.undo?.length) library.read(undefined);
      library.mark([]);
      return outcome;
    },
  },
  undo: { label: "undo", keys: "Alt+Z", run: (library, progress) => library.undo(progress) },
  copyMarkdown: { label: "libraryCopyMarkdown", run: writeOut("md", "clipboard") },
  copyOrg: { label: "libraryCopyOrg", run: writeOut("org", "clipboard") },
  copyAddresses: {
    label: "libraryCopyAddresses",
    keys: "Alt+Y",
    async run(library) {
      const addresses = (await library.targets(true)).flatMap(({ entry }) => entry.url || []);
      if (!addresses.length) throw new Refusal(t("libraryNoAddress"));
      await navigator.clipboard.writeText(addresses.join("\n"));
      return { text: t("libraryCopied", addresses.length) };
    },
  },
  exportMarkdown: { label: "libraryExportMarkdown", run: writeOut("md", "file") },
  exportOrg: { label: "libraryExportOrg", run: writeOut("org", "file") },
  mail: { label: "libraryMail", run: async (library) => draftMail(await one(library)) },
  mark: {
    label: "libraryMark",
    keys: "Alt+M",
    async run(library) {
      library.toggle((await one(library)).key);
      library.move(1);
    },
  },
  markAll: {
    label: "libraryMarkAll",
    keys: "Alt+A",
    run: async (library) => library.mark((await library.shelf.keys(library.asked)) ?? []),
  },
  unmark: { label: "libraryUnmark", keys: "Alt+U", run: (library) => library.mark([]) },
  narrow: {
    label: "libraryNarrow",
    keys: "Shift+Enter",
    run({ search: { text, mode, within }, change, remember }) {
      if (!text.trim()) return;
      remember();
      change({ text: "", within: [...within, { text, mode }] });
    },
  },
  saveView: { label: "librarySaveView", run: (library) => library.prompt({ kind: "view" }) },
  resume: { label: "libraryResume", keys: "Alt+R", run: (library) => library.resume() },
  history: { label: "libraryHistory", run: (library) => library.prompt({ kind: "history" }) },
  earlier: { label: "libraryEarlier", keys: "Alt+P", run: (library) => library.recall(1) },
  later: { label: "libraryLater", keys: "Alt+N", run: (library) => library.recall(-1) },
  forget: {
    label: "libraryForget",
    run: () => send("setLibrary", { forget: true }).then(() => ({ text: t("libraryForgotten") })),
  },
  view: {
    label: "libraryGoToView",
    keys: "Alt+L",
    run: (library) => library.prompt({ kind: "views" }),
  },
  mode: {
    label: "libraryNextMode",
    keys: "Alt+I",
    run: ({ search, chooseMode }) => chooseMode(after(MODES, search.mode)),
  },
  sort: {
    label: "libraryNextSort",
    keys: "Alt+Q",
    run: ({ search, change }) => change({ sort: after(SORTS, search.sort) }),
  },
  columns: {
    label: "libraryNextColumns",
    keys: "Alt+C",
    run: ({ columns }) => send("setLibrary", { columns: after([1, 2, 3] as const, columns) }),
  },
  retry: { label: "libraryRetry", run: () => sendToCapture("retry", {}) },
  menu: {
    label: "libraryActions",
    keys: "Alt+O",
    run: (library) => library.prompt({ kind: "menu" }),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

/** With Option on a Mac, and on other alphabets, a letter's key types something else. */
export function chordOf(event: KeyboardEvent): string {
  const letter = /^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  const held = [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && "Shift",
  ];
  return [...held.filter(Boolean), letter?.toUpperCase() ?? event.key].join("+");
}

export function commandFor(chord: string): Command | undefined {
  return Object.values<Command>(COMMANDS).find(({ keys }) => keys === chord);
}

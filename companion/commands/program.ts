import { Command, Option } from "commander";
import { FORMATS } from "../../lib/core/notes/format";
import { MODES } from "../../lib/core/search/query";
import { SORTS } from "../../lib/core/search/setup";
import { version } from "../../package.json";
import { FAMILIES } from "../browser/find-browser";
import { addSettingCommands } from "./set";

const browserOption = (): Option =>
  new Option("--browser <family>", "which installed browser to use").choices(FAMILIES);

/** A command's code is read only when it runs, as a search must not wait for all that a clip needs. */
const loading =
  <Args extends unknown[]>(load: () => Promise<(...args: Args) => unknown>) =>
  async (...args: Args): Promise<void> =>
    void (await (
      await load()
    )(...args));

export function createProgram(): Command {
  const program = new Command("baleen")
    .description("Files links, quotes and articles into your Markdown or Org notes.")
    .version(version)
    .showHelpAfterError("(add --help for the options)")
    .exitOverride();

  program
    .command("open")
    .description("open a browser with the extension, in a profile that is kept")
    .option("--notes <dir>", "file captures into this folder, now and next time")
    .addOption(browserOption())
    .option("--profile <dir>", "keep the profile here")
    .action(loading(async () => (await import("./open")).open));

  program
    .command("connect")
    .description("register the companion with your own browsers")
    .option("--notes <dir>", "the folder that holds your notes; without it, you are asked")
    .option("--chromium-hosts <place...>", "where another relative of Chromium looks for hosts")
    .option("--firefox-hosts <place...>", "where another relative of Firefox looks for hosts")
    .action(loading(async () => (await import("./connect")).connect));

  program
    .command("disconnect")
    .description("undo connect")
    .action(loading(async () => (await import("./connect")).disconnect));

  program
    .command("doctor")
    .description("say what works, what does not, and the fix")
    .action(loading(async () => (await import("./doctor")).doctor));

  program
    .command("clip")
    .description("capture addresses, saved pages or PDFs")
    .argument("[input...]", "an http(s) address, or the path of a saved page or a PDF")
    .addOption(
      new Option("--kind <kind>", "what to take")
        .choices(["link", "article", "page"])
        .default("article"),
    )
    .option("--notes <dir>", "file into this folder; without it the entry is only printed")
    .addOption(
      new Option("--format <format>", "what is printed, and the inbox file's format").choices(
        FORMATS,
      ),
    )
    .addOption(
      new Option(
        "--rules <file>",
        "route by this rules file, in place of --file and --heading",
      ).conflicts(["file", "heading"]),
    )
    .addOption(
      new Option(
        "--template <file>",
        "name, place and write each note by this template of Obsidian Web Clipper",
      ).conflicts(["rules", "file", "heading"]),
    )
    .option("--file <file>", "file everything here, relative to the notes folder")
    .option("--heading <heading>", "under this heading or outline path (A > B)")
    .option("--url <url>", "the address that a saved page or a PDF came from")
    .option("--batch <file>", 'inputs as JSON lines, {"file": …, "url": …}; - reads stdin')
    .option("--again", "file it even if the address is in the notes already")
    .option("--images", "save images into the notes folder; of a saved page, those inside it")
    .option("--save-pdf", "keep a copy of each PDF in the attachments folder")
    .option("--json", "print one JSON line for each input, in order")
    .addOption(browserOption())
    .addHelpText("after", "\nExit status: 0, 1 if an input failed, 2 for a wrong call.")
    .action(loading(async () => (await import("./clip")).clip));

  program
    .command("search")
    .description("print the entries of your notes that match, as file:line: title")
    .argument("<query...>", 'parts in order, "! word" to exclude, and site: tag: file: is: since:')
    .allowUnknownOption()
    .option("--notes <dir>", "search this folder; by default, the connected one")
    .addOption(
      new Option("--mode <mode>", "how parts match; words is ranked, and forgives order and typos")
        .choices(MODES)
        .default("ordered"),
    )
    .addOption(
      new Option("--sort <order>", "best, newest, first by name or shortest first")
        .choices(SORTS)
        .default("relevance"),
    )
    .option("--limit <count>", "print at most this many")
    .option("--absolute", "print whole paths, not those inside the notes folder")
    .option("--json", "print one JSON line for each entry")
    .addHelpText(
      "after",
      "\nExit status: 0, also with no match; 1 if it failed; 2 for a wrong call.",
    )
    .action(loading(async () => (await import("./search")).search));

  addSettingCommands(program);
  return program;
}

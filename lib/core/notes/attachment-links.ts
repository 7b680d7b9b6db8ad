/** Where a note's attachments lie, and how it names them. */
import { formatOf } from "./format";
import { NO_APP, type NotesApp } from "./vault/app";

const folderOf = (file: string): string => file.slice(0, file.lastIndexOf("/") + 1);

/** The folder that takes a note's attachments, from the top of the notes folder. */
export function attachmentFolder(file: string, { attachments }: NotesApp = NO_APP): string {
  return (attachments.besideNote ? folderOf(file) : "") + attachments.folder;
}

/** The way from a note to a path. It starts with a dot, which tells it from a web address. */
function relativePath(file: string, path: string): string {
  const [from, to] = [file.split("/").slice(0, -1), path.split("/")];
  while (from.length && to.length > 1 && from[0] === to[0]) [from, to].forEach((it) => it.shift());
  return ("../".repeat(from.length) || "./") + to.join("/");
}

function resolvedPath(file: string, relative: string): string {
  const names = file.split("/").slice(0, -1);
  for (const name of relative.split("/")) {
    if (name === "..") names.pop();
    else if (name !== ".") names.push(name);
  }
  return names.join("/");
}

/** The link to an attachment from a note. */
export function attachmentLink(file: string, name: string, app?: NotesApp): string {
  return relativePath(file, attachmentFolder(file, app) + name);
}

const NAME = String.raw`[\da-f]{32}\.\w+`;
const RELATIVE = String.raw`\.{1,2}/(?:[^\n[\]/]{1,255}/){0,64}?${NAME}`;

/** An entry's text with its relative links to attachments made right for another note. */
export function relinkAttachments(text: string, from: string, to: string): string {
  return text.replace(
    new RegExp(String.raw`(?<=[([<"]|file:)${RELATIVE}`, "g"),
    (link, at: number) => {
      // A Markdown link spells a space as %20, and the others do not.
      const spell = (file: string): string =>
        text[at - 1] === "(" ? file.replaceAll(" ", "%20") : file;
      return relativePath(spell(to), resolvedPath(spell(from), link));
    },
  );
}

/** An image that is no link's label, or a link whose label has no markup. */
const TO_ATTACHMENT = new RegExp(
  String.raw`(?<![\\[])(!?)\[((?:\\.|[^\\[\]\n]){0,2000})\]\(\.{1,2}/(?:\S{0,1000}?/)?(${NAME})\)`,
  "g",
);

/** Written Markdown with its links to attachments as the vault's settings would make them. */
export function inLinkStyle(text: string, file: string, app: NotesApp | undefined): string {
  if (!app || formatOf(file) !== "md" || (!app.links.wiki && app.links.path === "relative"))
    return text;
  const { wiki, path: style } = app.links;
  const folder = attachmentFolder(file, app);
  const pathOf = (name: string): string => {
    if (style === "shortest") return name;
    if (style === "absolute") return app.inside + folder + name;
    return relativePath(file, folder + name).replace(/^\.\//, "");
  };
  return text.replace(
    TO_ATTACHMENT,
    (_, embed: string, label: string, name: string, at: number) => {
      if (!wiki) return `${embed}[${label}](${encodeURI(pathOf(name)).replace(/[()]/g, "\\$&")})`;
      const isInTable = /^[\s>]*\|/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
      const words = label
        .replace(/\\?[[\]|]/g, " ")
        .replace(/\s+/g, " ")
        .trim();
      // After an image, a number is its width.
      const shown = /^(\d+(x\d+)?)?$/.test(words) ? "" : `${isInTable ? "\\" : ""}|${words}`;
      return `${embed}[[${pathOf(name)}${shown}]]`;
    },
  );
}

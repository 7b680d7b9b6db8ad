import type { Clip } from "../../../../core/notes/clip";
import { formatOf } from "../../../../core/notes/format";
import { isNotePath } from "../../../../core/notes/note-path";
import { hasMarkup } from "../../../../core/notes/template/has-markup";
import { countLive, type Guard, inertText } from "../../../../core/notes/text/inert";
import type { Plugins } from "../../../../core/notes/vault/plugins";
import { messageOf } from "../../../../core/refusal";
import { ask } from "../../../../platform/hosts/ask";
import { t } from "../../../../platform/strings";
import type { Capture } from "../../capture";
import { currentApp } from "../app/current-app";

const NOTICES = { templater: "noticeTemplater", dataview: "noticeDataview" } as const;

/** A companion of 1.0 cannot say, and still files. */
async function pluginsOn(file: string): Promise<Plugins> {
  if (formatOf(file) !== "md") return {};
  return ask("plugins", { file }).catch((error: unknown) => {
    if (messageOf(error).includes('too old for "plugins"')) return {};
    throw error;
  });
}

/** The plug-ins that act on a file right now, and the app that it belongs to. */
export async function pluginsOf(file: string): Promise<Guard> {
  const [plugins, app] = await Promise.all([pluginsOn(file), currentApp()]);
  // A file with a full path is Emacs's, outside the notes folder.
  return app.kind === "none" || !isNotePath(file) ? plugins : { ...plugins, app };
}

/** A guard for writing this capture, which gains a notice when its code is changed. */
export function guardFor(capture: Capture, plugins: Guard): Guard {
  const onCodeChange = (plugin: keyof Plugins): void => {
    capture.notices = [...new Set([...(capture.notices ?? []), t(NOTICES[plugin])])];
  };
  return { ...plugins, onCodeChange };
}

/** Whether a page has anything that the plug-ins would act on. */
export function hasLiveText(clip: Clip, { templater, dataview }: Plugins): boolean {
  const plugins = { templater, dataview };
  const { title, siteName, author, published, description, url, body } = clip;
  const text = [title, siteName, author, published, description, url, body].join("\n");
  return inertText(text, plugins) !== text || countLive(body, plugins) > 0;
}

/** The heading to file under. One that the user wrote stays as it is, so that it is found. */
export function headingFor(capture: Capture & Clip, plugins: Guard): string {
  const { heading } = capture.destination;
  const inert = inertText(heading, plugins);
  if (inert === heading) return heading;
  const mayBeThePages = hasMarkup(capture.pattern?.heading ?? "") || hasLiveText(capture, plugins);
  return mayBeThePages ? inert : heading;
}

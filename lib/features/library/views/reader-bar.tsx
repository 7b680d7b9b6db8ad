import type { VNode } from "preact";
import { appAddress } from "../../../core/notes/vault/app-address";
import { t } from "../../../platform/strings";
import { Icon, IconButton } from "../../../ui/icon";
import type { Target } from "../shelf/row";
import { CommandButton } from "./command-button";
import type { Library } from "./use-library";
import { readingId } from "./use-read-state";

const IN_APP = {
  obsidian: "libraryInObsidian",
  logseq: "libraryInLogseq",
  none: undefined,
} as const;

/** What is most often done with the entry in the reader. */
export function ReaderBar({ target, library }: { target: Target; library: Library }): VNode {
  const { entry, isCapture, hasText } = target;
  const { reading, trail, readState } = library;
  const isRead = readState.read.has(readingId(target));
  const { app } = library.settings;
  const inApp = appAddress(app, entry.file) ? IN_APP[app.kind] : undefined;
  const button = (name: "tag" | "refile" | "delete"): VNode => (
    <CommandButton library={library} name={name} quiet />
  );
  return (
    <div class="row wrap reader-bar">
      {reading && (
        <button
          type="button"
          class="quiet"
          aria-label={t(trail.length > 1 ? "libraryBackToNote" : "libraryBack")}
          onClick={library.back}
        >
          <Icon name="back" />
          {t("libraryBackShort")}
        </button>
      )}
      {(reading ?? !library.marked.size) && (
        <>
          {hasText && (
            <button
              type="button"
              class="quiet"
              onClick={() => library.run(() => readState.mark([target], !isRead))}
            >
              {t(isRead ? "libraryMarkUnread" : "libraryMarkRead")}
            </button>
          )}
          {entry.line > 0 && <CommandButton library={library} name="edit" label={inApp} quiet />}
          {isCapture && [button("tag"), button("refile"), button("delete")]}
        </>
      )}
      <span class="push" />
      {reading ? (
        <CommandButton library={library} name="menu" quiet />
      ) : (
        <IconButton
          icon="expand"
          label={t("libraryReadAll")}
          onClick={() => library.read(target)}
        />
      )}
    </div>
  );
}

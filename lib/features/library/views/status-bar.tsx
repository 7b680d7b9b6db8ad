import type { VNode } from "preact";
import { type StringName, t } from "../../../platform/strings";
import { IconButton } from "../../../ui/icon";
import { OfferFor } from "../../rules/views/index";
import { CommandButton } from "./command-button";
import { COMMANDS } from "./commands";
import type { Library } from "./use-library";

const KEY_HINTS: [keys: string, StringName][] = [
  ["↑ ↓", "libraryHintMove"],
  [COMMANDS.act.keys, "libraryHintAct"],
  [COMMANDS.mark.keys, "libraryHintMark"],
  [COMMANDS.menu.keys, "libraryActions"],
];

/** What the last action did, what can be done with the marks, or else the main keys. */
export function StatusBar({ library }: { library: Library }): VNode {
  const { outcome, marked, reading } = library;
  const offer = outcome?.offer;
  return (
    <div class="status-bar">
      <div role="status">
        {outcome && (
          <p class={`notice ${outcome.isBad ? "bad" : ""}`}>
            <span class="grow">{outcome.text}</span>
            {offer && (
              <button type="button" class="quiet" onClick={() => library.run(offer.run)}>
                {offer.label}
              </button>
            )}
            {Boolean(outcome.undo?.length) && <CommandButton library={library} name="undo" quiet />}
            <IconButton icon="close" label={t("close")} onClick={library.dismiss} />
          </p>
        )}
        {outcome?.refiled && <OfferFor ids={outcome.refiled} />}
      </div>
      {marked.size > 0 && !reading ? (
        <p class="row wrap marks">
          <strong>{t("libraryMarked", marked.size.toLocaleString())}</strong>
          {(["open", "read", "tag", "refile", "copyMarkdown", "delete", "unmark"] as const).map(
            (name) => (
              <CommandButton key={name} library={library} name={name} quiet />
            ),
          )}
        </p>
      ) : (
        <p class="hints clip muted small">
          {(reading
            ? [["Esc", "libraryBackShort"] as const, ...KEY_HINTS.slice(-1)]
            : KEY_HINTS
          ).map(([keys, meaning]) => (
            <span key={keys}>
              <kbd>{keys}</kbd> {t(meaning)}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

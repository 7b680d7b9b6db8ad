import type { VNode } from "preact";
import browser from "webextension-polyfill";
import { ConnectCard } from "../../delivery/connect-card";
import { send } from "../../messages/send";
import { formatOf } from "../../notes/format";
import { Segments } from "../../ui/segments";
import { t } from "../../ui/strings";
import { useAnswer, useChanges, useTicks } from "../../ui/use-answer";
import "./small-pages.css";
import { TryCapture } from "./try-capture";

function Keys(): VNode {
  const commands = useAnswer(() => browser.commands.getAll(), []).value ?? [];
  const toolbar = useAnswer(() => browser.action.getUserSettings(), [useTicks(2000)]).value;
  const key = (name: string): VNode | null => {
    const shortcut = commands.find((command) => command.name === name)?.shortcut;
    return shortcut ? <kbd>{shortcut}</kbd> : null;
  };
  return (
    <ul class="muted">
      <li>
        {t("wayPopup")} {key("_execute_action")}
      </li>
      <li>
        {t("wayShortcut")} {key("capture")}
      </li>
      <li>{t("wayMenu")}</li>
      {toolbar?.isOnToolbar === false && <li>{t("wayPin")}</li>}
    </ul>
  );
}

const NEXT = [
  ["rules", "openRules"],
  ["suggestions", "openSuggestions"],
  ["import-export", "openImport"],
] as const;

export function WelcomePage(): VNode {
  const inbox = useAnswer(() => send("rules", {}), [useChanges()]).value?.inbox;
  return (
    <main class="stack welcome">
      <header>
        <img src="/icons/baleen.svg" width="56" height="56" alt="" />
        <h1>{t("welcome")}</h1>
        <p class="muted">{t("description")}</p>
      </header>
      <section class="card row wrap">
        <h2 class="grow">{t("stepFormat")}</h2>
        <Segments
          label={t("format")}
          value={formatOf(inbox ?? "")}
          options={[
            { value: "md", label: "Markdown" },
            { value: "org", label: "Org" },
          ]}
          onChange={(format) =>
            void send("saveInbox", { file: (inbox ?? "inbox.md").replace(/\w+$/, format) })
          }
        />
      </section>
      <section class="card stack">
        <h2>{t("stepCapture")}</h2>
        <TryCapture />
        <Keys />
      </section>
      <section class="card stack">
        <h2>{t("stepConnect")}</h2>
        <ConnectCard />
      </section>
      <section class="card row wrap">
        <h2 class="grow">{t("stepRules")}</h2>
        <div class="row wrap">
          {NEXT.map(([section, name]) => (
            <a key={section} class="button" href={`/options.html#${section}`}>
              {t(name)}
            </a>
          ))}
        </div>
      </section>
    </main>
  );
}

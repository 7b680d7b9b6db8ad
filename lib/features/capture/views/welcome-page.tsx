import type { VNode } from "preact";
import browser from "webextension-polyfill";
import { formatOf } from "../../../core/notes/format";
import { type StringName, t } from "../../../platform/strings";
import { Segments } from "../../../ui/segments";
import { useAnswer, useChanges, useTicks } from "../../../ui/use-answer";
import { useShortcut } from "../../../ui/use-shortcut";
import { send } from "../send";
import { FolderCard } from "./folder/folder-card";
import { CAN_CHOOSE } from "./folder/grant";
import "./small-pages.css";
import { TryCapture } from "./try-capture";

function Shortcut({ command }: { command: string }): VNode | null {
  const shortcut = useShortcut(command);
  return shortcut ? <kbd>{shortcut}</kbd> : null;
}

function WaysIn(): VNode {
  const toolbar = useAnswer(() => browser.action.getUserSettings(), [useTicks(2000)]).value;
  return (
    <ul class="muted">
      <li>
        {t("wayPopup")} <Shortcut command="_execute_action" />
      </li>
      {toolbar?.isOnToolbar === false && <li>{t("wayPin")}</li>}
      <li>
        {t("wayShortcut")} <Shortcut command="capture" />
      </li>
      <li>{t("wayMenu")}</li>
    </ul>
  );
}

const FEATURES: [path: string, name: StringName, how: StringName, command?: string][] = [
  ["/library.html", "library", "featureLibrary"],
  ["/options.html#dictionary", "dictName", "featureDictionary"],
  ["/options.html#sites", "restyleSites", "featureThemes"],
  ["/options.html#keys", "sectionKeys", "featureKeys", "keys"],
];

function Features(): VNode {
  return (
    <ul class="plain-list features" aria-label={t("features")}>
      {FEATURES.map(([path, name, how, command]) => (
        <li key={path} class="card">
          <a href={path}>{t(name)}</a>
          <p class="muted">
            {t(how)} {command && <Shortcut command={command} />}
          </p>
        </li>
      ))}
    </ul>
  );
}

const NEXT = [
  ["rules", "openRules"],
  ["suggestions", "openSuggestions"],
  ["import-export", "openImport"],
] as const;

/** Only someone with Org files or Emacs has a choice to make. */
function FormatStep(): VNode | null {
  const changes = useChanges();
  const inbox = useAnswer(() => send("rules", {}), [changes]).value?.inbox;
  if (!useAnswer(() => send("folderOptions", {}), [changes]).value?.showsOrg) return null;
  return (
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
  );
}

export function WelcomePage(): VNode {
  return (
    <main class="stack welcome">
      <header>
        <img src="/icons/baleen.svg" width="56" height="56" alt="" />
        <h1>{t("welcome")}</h1>
        <p class="muted">{t("description")}</p>
      </header>
      <section class="card stack">
        <h2>{t(CAN_CHOOSE ? "chooseFolder" : "stepConnect")}</h2>
        <FolderCard />
      </section>
      <FormatStep />
      <section class="card stack">
        <h2>{t("stepCapture")}</h2>
        <TryCapture />
        <WaysIn />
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
      <Features />
    </main>
  );
}

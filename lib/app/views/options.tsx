import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { type StringName, t } from "../../platform/strings";
import type { Section } from "../../ui/section";
import { useAnswer } from "../../ui/use-answer";
import "./options.css";

export interface Group {
  name: StringName;
  sections: Section[];
}

/** Addresses of the settings that lead to another page. */
const MOVED = new Map([["captures", "/library.html?view=captures"]]);

function Menu({ groups, shown }: { groups: Group[]; shown: Section }): VNode {
  // Only a narrow window folds the menu away.
  const [isOpen, setOpen] = useState(false);
  return (
    <header>
      <p class="row brand">
        <img src="/icons/baleen.svg" width="28" height="28" alt="" />
        <span class="grow">{t("name")}</span>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t("settingsMenu")}
        </button>
      </p>
      <nav class={isOpen ? "open" : ""} onClick={() => setOpen(false)}>
        <div>
          <a href="/library.html">{t("library")}</a>
          <a href="/welcome.html">{t("gettingStarted")}</a>
        </div>
        {groups.map((group) => (
          <div key={group.name} role="group" aria-labelledby={group.name}>
            <p id={group.name}>{t(group.name)}</p>
            {group.sections.map(({ id, name }) => (
              <a key={id} href={`#${id}`} aria-current={id === shown.id ? "page" : undefined}>
                {t(name)}
              </a>
            ))}
          </div>
        ))}
      </nav>
    </header>
  );
}

export function Options({ groups }: { groups: Group[] }): VNode | null {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener("hashchange", () => setHash(location.hash)), []);
  const all = groups.flatMap(({ sections }) => sections);
  const [wanted = ""] = hash.slice(1).split("/");
  const named = all.find(({ id, otherIds }) => id === wanted || otherIds?.includes(wanted));
  const section = named ?? (all[0] as Section);
  const loaded = useAnswer(async () => ({ View: await section.load() }), [section]).value;
  const moved = MOVED.get(wanted);
  useLayoutEffect(() => {
    if (moved) location.replace(moved);
    document.title = t("settingsTitle", t(section.name));
    scrollTo(0, 0);
  }, [hash]);
  if (moved) return null;
  return (
    <div class="options">
      <Menu groups={groups} shown={section} />
      <main class="stack">{loaded && <loaded.View />}</main>
    </div>
  );
}

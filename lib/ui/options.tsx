import type { ComponentType, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import "./options.css";
import { type StringName, t } from "./strings";
import { useAnswer } from "./use-answer";

export interface Section {
  /** `options.html#id` opens it; what follows a slash is the section's own. */
  id: string;
  name: StringName;
  load: () => Promise<ComponentType>;
}

export function Options({ sections }: { sections: [Section, ...Section[]] }): VNode {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener("hashchange", () => setHash(location.hash)), []);
  const section = sections.find(({ id }) => `#${id}` === hash.split("/")[0]) ?? sections[0];
  const loaded = useAnswer(async () => ({ View: await section.load() }), [section]).value;
  return (
    <div class="options">
      <header>
        <p class="row brand">
          <img src="/icons/baleen.svg" width="28" height="28" alt="" />
          {t("name")}
        </p>
        <nav>
          <a href="/library.html">{t("library")}</a>
          {sections.map(({ id, name }) => (
            <a key={id} href={`#${id}`} aria-current={id === section.id ? "page" : undefined}>
              {t(name)}
            </a>
          ))}
        </nav>
      </header>
      <main class="stack">{loaded && <loaded.View />}</main>
    </div>
  );
}

import type { Root } from "mdast";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { walk } from "../../../../core/notes/text/tree";
import { counted } from "../../../../platform/counted";
import { t } from "../../../../platform/strings";
import { jumpTo, sectionsOf } from "../../../../ui/draw-tree";
import { drawNodes } from "./draw-note";
import { isRemote, type PictureHome } from "./local-picture";
import type { Property } from "./note/properties";
import type { ReadNote } from "./note/read-note";
import "./prose.css";
import { type Surroundings, SurroundingsContext } from "./surroundings";

const FEW_PROPERTIES = 8;
const ROOM_FOR_CONTENTS = matchMedia("(min-width: 1240px)");

interface ArticleProps {
  note: ReadNote;
  around: Omit<Surroundings, "loadRemote">;
  /** It has the window to itself. */
  isWhole: boolean;
}

function remoteCount(tree: Root, home: PictureHome): number {
  let count = 0;
  walk(tree, (node) => {
    const { part } = node.data ?? {};
    const target = part?.is === "picture" ? part.target : node.type === "image" && node.url;
    if (target && isRemote(target, home)) count++;
  });
  return count;
}

function Properties({ properties }: { properties: Property[] }): VNode {
  return (
    <details class="properties" open={properties.length <= FEW_PROPERTIES}>
      <summary>{t("libraryProperties")}</summary>
      <dl>
        {properties.map(({ name, values }, at) => (
          <div key={at}>
            <dt dir="auto">{name}</dt>
            <dd dir="auto">
              {values.map((value, nth) => (
                <span key={nth}>{drawNodes(value)}</span>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

/** A note's properties, its headings to jump to, and its text. It makes no request unless asked. */
export function Article({ note, around, isWhole }: ArticleProps): VNode {
  const { tree, properties } = note;
  const [loadRemote, setLoadRemote] = useState(false);
  const surroundings = useMemo(() => ({ ...around, loadRemote }), [around, loadRemote]);
  const sections = useMemo(() => sectionsOf(tree), [tree]);
  const remote = useMemo(() => remoteCount(tree, around), [tree]);
  const head = useMemo(
    () => (
      <>
        {properties.length > 0 && <Properties properties={properties} />}
        {sections.size > 1 && (
          <details class="contents" open={isWhole && ROOM_FOR_CONTENTS.matches}>
            <summary>{t("libraryContents")}</summary>
            <ul class="plain-list">
              {[...sections.values()].map(({ id, text, depth }) => (
                <li key={id} style={{ paddingLeft: `${depth * 12}px` }}>
                  <button type="button" class="quiet" onClick={() => jumpTo(id)}>
                    {text}
                  </button>
                </li>
              ))}
            </ul>
          </details>
        )}
      </>
    ),
    [note, isWhole],
  );
  const text = useMemo(
    () => (
      <div class="prose" dir="auto">
        {drawNodes(tree.children, sections)}
      </div>
    ),
    [tree],
  );
  return (
    <SurroundingsContext.Provider value={surroundings}>
      {head}
      {remote > 0 && !loadRemote && (
        <p class="notice">
          <span class="grow">{counted(remote, "libraryRemoteImage", "libraryRemoteImages")}</span>
          <button type="button" class="quiet" onClick={() => setLoadRemote(true)}>
            {t("libraryLoadImages")}
          </button>
        </p>
      )}
      {text}
    </SurroundingsContext.Provider>
  );
}

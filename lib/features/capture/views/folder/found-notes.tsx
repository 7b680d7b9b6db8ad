import type { VNode } from "preact";
import type { NotesApp } from "../../../../core/notes/vault/app";
import type { FolderSurvey } from "../../../../core/protocol/app";
import { t } from "../../../../platform/strings";
import { useAnswer, useChanges } from "../../../../ui/use-answer";
import { send } from "../../send";

function counted({ md, org }: FolderSurvey): string {
  if (md + org === 0) return t("foundNone");
  if (md && org) return t("foundBoth", md.toLocaleString(), org.toLocaleString());
  const format = md ? "Markdown" : "Org";
  return md + org === 1
    ? t("foundOne", format)
    : t("foundMany", (md + org).toLocaleString(), format);
}

function recognised({ kind, name, inside }: NotesApp, { denote, roam }: FolderSurvey): string {
  if (kind === "obsidian") return t(inside ? "foundInVault" : "foundVault", name);
  if (kind === "logseq") return t(inside ? "foundInGraph" : "foundGraph", name);
  if (denote !== undefined) return t("foundDenote");
  return roam === undefined ? "" : t("foundRoam");
}

/** What the notes folder holds, and where a capture will go. It looks again when `folder` changes. */
export function FoundNotes({ folder }: { folder: unknown }): VNode {
  const { value: found, problem } = useAnswer(() => send("describeFolder", {}), [folder]);
  const changes = useChanges();
  const routes = useAnswer(() => send("rules", {}), [changes, found]).value;
  const latest = useAnswer(() => send("latest", { count: 1 }), [changes]).value;
  const goes = (): string => {
    if (!routes || !latest || !found) return "";
    const { rules, inbox, articles } = routes;
    if (rules.length) return t("goesByRules", inbox);
    if (articles === "./") return t("goesArticlesHere", inbox);
    if (articles) return t("goesArticles", articles, inbox);
    return t(latest.length ? "goesNext" : "goesFirst", inbox);
  };
  const sentences = found
    ? [recognised(found.app, found.survey), counted(found.survey), goes()]
    : [t("foundCounting")];
  return <p class="found">{problem ?? sentences.filter(Boolean).join(" ")}</p>;
}

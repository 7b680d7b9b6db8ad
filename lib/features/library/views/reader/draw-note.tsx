import type { Heading, Nodes, Root, RootContent } from "mdast";
import type { ComponentChild, ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { t } from "../../../../platform/strings";
import { drawTree, type Section } from "../../../../ui/draw-tree";
import { Icon, type IconName } from "../../../../ui/icon";
import { useAnswer } from "../../../../ui/use-answer";
import { sourceOf } from "./content";
import { NoteLink, useLinked } from "./note-link";
import type { NoteAddress, Part } from "./note/part";
import { parseAside } from "./parse";
import { Picture } from "./picture";
import { partAt } from "./places";
import { SurroundingsContext, useNear, useSurroundings } from "./surroundings";
import { Code, Formula } from "./verbatim";

const MAX_EMBEDDED = 200_000;

const CALLOUTS: [kinds: RegExp, tone: string, IconName][] = [
  [/^(tip|hint|important|success|check|done)$/, "good", "check"],
  [/^(warning|caution|attention|question|help|faq)$/, "warn", "warning"],
  [/^(failure|fail|missing|danger|error|bug)$/, "bad", "warning"],
  [/^(quote|cite|example)$/, "plain", "article"],
];

function callout(
  { kind, fold }: Part & { is: "callout" },
  [title, ...body]: ComponentChild[],
): VNode {
  const [, tone = "", icon = "info"] = CALLOUTS.find(([kinds]) => kinds.test(kind)) ?? [];
  const [Box, Head] = fold ? (["details", "summary"] as const) : (["div", "p"] as const);
  return (
    <Box class={`callout ${tone}`} open={fold && fold === "open"}>
      <Head class="callout-title">
        <Icon name={icon} />
        {title}
        {fold && <Icon name="down" />}
      </Head>
      {body}
    </Box>
  );
}

function Tag({ name, children }: { name: string; children: ComponentChildren }): VNode {
  const { showTag } = useSurroundings();
  return (
    <button type="button" class="tag" onClick={() => showTag(name)}>
      {children}
    </button>
  );
}

/** Another note's text in this one. Inside it, a further embed is only a link. */
function Embed(props: NoteAddress & { children: ComponentChildren }): VNode {
  const around = useSurroundings();
  const [ref, isNear] = useNear<HTMLDivElement>();
  const key = useLinked(props.target);
  const inner = useAnswer(async () => {
    const [target] = key && isNear && !around.isEmbedded ? await around.shelf.targets([key]) : [];
    if (!target) return null;
    const { images, ...source } = await sourceOf(target, around.shelf);
    const text = source.text.slice(0, MAX_EMBEDDED);
    const { tree } = await parseAside({ ...source, text, title: props.place ? "" : source.title });
    const { file, url } = target.entry;
    const own = { key: target.key, file, from: url, saved: images, isEmbedded: true };
    return { own, drawn: drawNodes(partAt(tree, props.place)) };
  }, [key, isNear, props.place]).value;
  const within = useMemo(() => inner && { ...around, ...inner.own }, [around, inner]);
  return (
    <div ref={ref} class="embed">
      <div class="small">
        <NoteLink {...props} />
      </div>
      {within && (
        <SurroundingsContext.Provider value={within}>{inner?.drawn}</SurroundingsContext.Provider>
      )}
    </div>
  );
}

function drawPart(part: Part, inside: ComponentChild[]): VNode {
  switch (part.is) {
    case "highlight":
      return <mark>{inside}</mark>;
    case "tag":
      return <Tag name={part.name}>{inside}</Tag>;
    case "keyword":
      return <span class={`badge ${part.isDone ? "good" : "warn"}`}>{inside}</span>;
    case "anchor":
      return <span data-block={part.id} />;
    case "blockReference":
      return <span class="absent-picture">{t("libraryBlockReference")}</span>;
    case "picture":
      return <Picture url={part.target} alt={part.alt} width={part.width} />;
    case "link":
      return <NoteLink {...part}>{inside}</NoteLink>;
    case "embed":
      return <Embed {...part}>{inside}</Embed>;
    case "callout":
      return callout(part, inside);
    case "calloutTitle":
      return <span class="grow">{inside}</span>;
  }
}

function drawOwn(node: Nodes, inside: () => ComponentChild[]): VNode | undefined {
  if (node.data?.part) return drawPart(node.data.part, inside());
  if (node.type !== "listItem" || typeof node.checked !== "boolean") return undefined;
  const label = t(node.checked ? "libraryTaskDone" : "libraryTaskOpen");
  return (
    <li class={`task ${node.checked ? "done" : ""}`}>
      <span class="tick" role="img" aria-label={label} />
      {inside()}
    </li>
  );
}

/** Draws a part of a note. Only the headings among `sections` are headings of the page. */
export function drawNodes(
  children: RootContent[],
  sections = new Map<Heading, Section>(),
): ComponentChild[] {
  const tree: Root = { type: "root", children };
  return drawTree(tree, sections, { Picture, Code, Formula, drawOwn });
}

/** Turns a JavaScript regular expression into steps that `match.ts` can count as it takes them. */
import regjsparser, { type RootNode } from "regjsparser";
import { messageOf, Refusal } from "../../../refusal";

const FEATURES = { lookbehind: true, namedGroups: true, unicodePropertyEscape: true } as const;
const MAX_STEPS = 50_000;
const MAX_LENGTH = 5000;

type Node = RootNode<typeof FEATURES>;

/** A slot holds a position: the two ends of each group, then where each repetition began. */
export type Step =
  | { op: "character"; fits: (code: number) => boolean; isBackward: boolean }
  | { op: "anchor"; at: RegExp }
  | { op: "fork"; first: number; second: number }
  | { op: "jump"; to: number }
  | { op: "save" | "advanced"; slot: number }
  | { op: "clear"; from: number; to: number }
  | { op: "look"; end: number; isNegative: boolean }
  | { op: "again"; group: number; isBackward: boolean }
  | { op: "done" };

export interface Pattern {
  steps: Step[];
  flags: string;
  /** The name of each group, if it has one. The first group is the whole match. */
  groups: (string | undefined)[];
  slots: number;
  /** Finds the next character with which a match can start. */
  opening?: RegExp;
}

/** The browser's own engine judges single characters, which it does in constant time. */
function characterTest(source: string, flags: string): (code: number) => boolean {
  const native = new RegExp(`^${source}$`, flags.replace(/[gym]/g, ""));
  const known = new Map<number, boolean>();
  return (code) => {
    let fits = known.get(code);
    if (fits === undefined) known.set(code, (fits = native.test(String.fromCodePoint(code))));
    return fits;
  };
}

function characterSource(node: Node, flags: string): string {
  if (node.type !== "value") return node.raw;
  const hex = node.codePoint.toString(16).padStart(4, "0");
  return flags.includes("u") ? `\\u{${hex}}` : `\\u${hex}`;
}

const isBranch = (node: Node): node is Extract<Node, { body: Node[] }> =>
  ["alternative", "disjunction", "group", "quantifier"].includes(node.type);

function groupsIn(node: Node): Node[] {
  const inner = isBranch(node) ? node.body.flatMap(groupsIn) : [];
  return node.type === "group" && node.behavior === "normal" ? [node, ...inner] : inner;
}

function openingOf(node: Node | undefined, flags: string): string | undefined {
  if (!node || node.type === "reference") return undefined;
  if (node.type === "anchor") return node.raw;
  if (!isBranch(node)) return characterSource(node, flags);
  if (node.type === "quantifier" && node.min === 0) return undefined;
  if (node.type === "group" && /look/i.test(node.behavior)) return undefined;
  if (node.type !== "disjunction") return openingOf(node.body[0], flags);
  const each = node.body.map((choice) => openingOf(choice, flags));
  return each.includes(undefined) ? undefined : each.join("|");
}

function toPattern(root: Node, flags: string): Pattern {
  const groups = [root, ...groupsIn(root)];
  const names = groups.map((group, index) =>
    index && "name" in group ? group.name?.value : undefined,
  );
  const steps: Step[] = [];
  const tests = new Map<string, (code: number) => boolean>();
  let slots = groups.length * 2;
  let emitted = 0;
  const add = <T extends Step>(step: T): T => (steps.push(step), step);

  function sequence(nodes: Node[], isBackward: boolean): void {
    for (const node of isBackward ? nodes.toReversed() : nodes) emit(node, isBackward);
  }

  function choices(nodes: Node[], isBackward: boolean): void {
    const exits = nodes.slice(0, -1).map((node) => {
      const fork = add({ op: "fork", first: steps.length + 1, second: 0 });
      emit(node, isBackward);
      const exit = add({ op: "jump", to: 0 });
      fork.second = steps.length;
      return exit;
    });
    sequence(nodes.slice(-1), isBackward);
    for (const exit of exits) exit.to = steps.length;
  }

  function repetition(node: Extract<Node, { type: "quantifier" }>, isBackward: boolean): void {
    const { min, max, greedy, body } = node;
    const inner = groupsIn(node).map((group) => groups.lastIndexOf(group) * 2);
    const once = (): void => {
      if (inner[0]) add({ op: "clear", from: inner[0], to: inner[0] + inner.length * 2 });
      emit(body[0], isBackward);
    };
    for (let count = 0; count < min; count++) once();
    const mayBeEmpty = isBranch(body[0]) || body[0].type === "reference";
    const slot = slots++;
    const forks: Extract<Step, { op: "fork" }>[] = [];
    for (let count = min; count < (max ?? min + 1); count++) {
      const start = steps.length;
      forks.push(add({ op: "fork", first: start + 1, second: start + 1 }));
      if (mayBeEmpty) add({ op: "save", slot });
      once();
      if (mayBeEmpty) add({ op: "advanced", slot });
      if (max === undefined) add({ op: "jump", to: start });
    }
    for (const fork of forks) fork[greedy ? "second" : "first"] = steps.length;
  }

  function group(node: Extract<Node, { type: "group" }>, isBackward: boolean): void {
    if (node.behavior === "ignore") return sequence(node.body, isBackward);
    if (node.behavior === "normal") {
      const slot = groups.lastIndexOf(node) * 2;
      add({ op: "save", slot: slot + Number(isBackward) });
      sequence(node.body, isBackward);
      add({ op: "save", slot: slot + Number(!isBackward) });
      return;
    }
    const look = add({ op: "look", end: 0, isNegative: node.behavior.startsWith("negative") });
    sequence(node.body, node.behavior.endsWith("behind"));
    add({ op: "done" });
    look.end = steps.length;
  }

  function emit(node: Node, isBackward: boolean): unknown {
    if (++emitted > MAX_STEPS) throw new Refusal("it repeats too much");
    switch (node.type) {
      case "alternative":
        return sequence(node.body, isBackward);
      case "disjunction":
        return choices(node.body, isBackward);
      case "quantifier":
        return repetition(node, isBackward);
      case "group":
        return group(node, isBackward);
      case "anchor":
        return add({ op: "anchor", at: new RegExp(node.raw, `${flags.replace(/[gy]/g, "")}y`) });
      case "reference":
        return add({
          op: "again",
          group: node.matchIndex ?? names.indexOf(node.name.value),
          isBackward,
        });
      default: {
        const source = characterSource(node, flags);
        const fits = tests.get(source) ?? characterTest(source, flags);
        tests.set(source, fits);
        return add({ op: "character", fits, isBackward });
      }
    }
  }

  emit(root, false);
  add({ op: "done" });
  const first = flags.includes("y") ? undefined : openingOf(root, flags);
  const opening = first ? new RegExp(first, `${flags.replace("g", "")}g`) : undefined;
  return { steps, flags, groups: names, slots, opening };
}

const compiled = new Map<string, Pattern>();

/** A mistake is refused with its cause. */
export function compileRegex(source: string, flags = ""): Pattern {
  const key = `${source}/${flags}`;
  const known = compiled.get(key);
  if (known) return known;
  try {
    if (source.length > MAX_LENGTH) throw new Refusal(`it has over ${MAX_LENGTH} characters`);
    // The browser's messages are the plainer ones, and it reads a pattern without running it.
    new RegExp(source, flags);
    const pattern = toPattern(regjsparser.parse(source, flags, FEATURES), flags);
    if (compiled.size > 2000) compiled.clear();
    compiled.set(key, pattern);
    return pattern;
  } catch (error) {
    const cause = messageOf(error).split(": ").at(-1)?.toLowerCase();
    throw new Refusal(`the regular expression /${source.slice(0, 60)}/ is faulty: ${cause}`);
  }
}

/**
 * Runs a regular expression as JavaScript would, within a budget. The browser's engine cannot be
 * stopped once it has begun, and RE2 has no look-around, which real templates use.
 */
import { type Budget, checkLength } from "../budget";
import type { Pattern, Step } from "./compile";

interface Match {
  start: number;
  end: number;
  /** The whole match, then each group. */
  groups: (string | undefined)[];
}

interface Search {
  pattern: Pattern;
  text: string;
  budget: Budget;
  slots: number[];
  isUnicode: boolean;
}

const FAILED = -1;
const SPEND_EVERY = 4096;

function afterCharacter(
  { text, isUnicode }: Search,
  { fits, isBackward }: Extract<Step, { op: "character" }>,
  at: number,
): number {
  const index = isBackward ? at - 1 : at;
  if (index < 0 || index >= text.length) return FAILED;
  const wide = isUnicode ? (text.codePointAt(isBackward ? at - 2 : at) ?? 0) : 0;
  const width = wide > 0xffff ? 2 : 1;
  if (!fits(width === 2 ? wide : text.charCodeAt(index))) return FAILED;
  return isBackward ? at - width : at + width;
}

function groupText({ text, slots }: Search, group: number): string | undefined {
  const [start = FAILED, end = FAILED] = [slots[group * 2], slots[group * 2 + 1]];
  return start < 0 || end < 0 ? undefined : text.slice(start, end);
}

function afterRepeat(search: Search, step: Extract<Step, { op: "again" }>, at: number): number {
  const wanted = groupText(search, step.group) ?? "";
  const start = step.isBackward ? at - wanted.length : at;
  const found = start < 0 ? "" : search.text.slice(start, start + wanted.length);
  search.budget.spend(wanted.length);
  const ignoresCase = search.pattern.flags.includes("i");
  const isSame = ignoresCase ? found.toLowerCase() === wanted.toLowerCase() : found === wanted;
  if (!isSame) return FAILED;
  return step.isBackward ? start : at + wanted.length;
}

/** Where a match that starts at `from` ends. If there is none, the slots are as they were. */
function run(search: Search, firstStep: number, from: number): number {
  const { pattern, text, budget, slots } = search;
  // Pairs of a step and a position to try next, or of a negated slot and the value to give it back.
  const trail: number[] = [];
  const set = (slot: number, value: number): void => {
    trail.push(~slot, slots[slot] as number);
    slots[slot] = value;
  };
  let [next, at, taken] = [firstStep, from, 0];
  for (;;) {
    if (++taken === SPEND_EVERY) {
      budget.spend(taken);
      checkLength(trail.length);
      taken = 0;
    }
    const step = pattern.steps[next++] as Step;
    switch (step.op) {
      case "character":
        at = afterCharacter(search, step, at);
        break;
      case "fork":
        trail.push(step.second, at);
        next = step.first;
        break;
      case "jump":
        next = step.to;
        break;
      case "save":
        set(step.slot, at);
        break;
      case "advanced":
        if (slots[step.slot] === at) at = FAILED;
        break;
      case "clear":
        budget.spend(step.to - step.from);
        for (let slot = step.from; slot < step.to; slot++) set(slot, FAILED);
        break;
      case "anchor":
        step.at.lastIndex = at;
        if (!step.at.test(text)) at = FAILED;
        break;
      case "again":
        at = afterRepeat(search, step, at);
        break;
      case "look": {
        const groupSlots = pattern.groups.length * 2;
        budget.spend(groupSlots);
        for (let slot = 2; slot < groupSlots; slot++) set(slot, slots[slot] as number);
        if ((run(search, next, at) === FAILED) !== step.isNegative) at = FAILED;
        next = step.end;
        break;
      }
      case "done":
        budget.spend(taken);
        return at;
    }
    while (at === FAILED && trail.length) {
      const [value, target] = [trail.pop() as number, trail.pop() as number];
      if (target < 0) slots[~target] = value;
      else [next, at] = [target, value];
    }
    if (at === FAILED) {
      budget.spend(taken + 4);
      return FAILED;
    }
  }
}

/** Each match in turn, whatever the flag `g` says. */
function* matchesOf(pattern: Pattern, text: string, budget: Budget): Generator<Match> {
  const { opening, flags } = pattern;
  const slots = Array<number>(pattern.slots).fill(FAILED);
  const search = { pattern, text, budget, slots, isUnicode: flags.includes("u") };
  const past = (at: number): number =>
    at + (search.isUnicode && (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  budget.spend(text.length >> 3);
  for (let start = 0; start <= text.length;) {
    if (opening) {
      opening.lastIndex = start;
      start = opening.exec(text)?.index ?? FAILED;
      if (start === FAILED) return;
    }
    const end = run(search, 0, start);
    if (end !== FAILED) {
      [slots[0], slots[1]] = [start, end];
      budget.spend(20 + slots.length);
      yield { start, end, groups: pattern.groups.map((_, group) => groupText(search, group)) };
      slots.fill(FAILED);
    } else if (flags.includes("y")) return;
    start = end > start ? end : past(start);
  }
}

export function isFound(pattern: Pattern, text: string, budget: Budget): boolean {
  return !matchesOf(pattern, text, budget).next().done;
}

const REFERENCE = /\$(?:[$&`']|\d\d?|<[^>]{0,100}>)/g;

function referredTo(token: string, match: Match, { groups: names }: Pattern, text: string): string {
  const { start, end, groups } = match;
  if (token === "$$") return "$";
  if (token === "$&") return groups[0] ?? "";
  if (token === "$`") return text.slice(0, start);
  if (token === "$'") return text.slice(end);
  if (token[1] === "<") {
    return names.some(Boolean) ? (groups[names.indexOf(token.slice(2, -1))] ?? "") : token;
  }
  const digits = Number(token.slice(1)) < groups.length ? token.slice(1) : token.charAt(1);
  const isGroup = Number(digits) > 0 && Number(digits) < groups.length;
  return isGroup ? (groups[Number(digits)] ?? "") + token.slice(1 + digits.length) : token;
}

/** As `String.replace`. */
export function replaceIn(
  text: string,
  pattern: Pattern,
  replacement: string | ((groups: Match["groups"]) => string),
  budget: Budget,
): string {
  let [result, done] = ["", 0];
  for (const match of matchesOf(pattern, text, budget)) {
    let length = result.length;
    const referred = (token: string): string => {
      const value = referredTo(token, match, pattern, text);
      checkLength((length += value.length));
      return value;
    };
    result += text.slice(done, match.start);
    if (typeof replacement === "function") result += replacement(match.groups);
    else {
      budget.spend(replacement.length);
      result += replacement.replace(REFERENCE, referred);
    }
    checkLength(result.length);
    done = match.end;
    if (!pattern.flags.includes("g")) break;
  }
  return result + text.slice(done);
}

/** As `String.split`. */
export function splitAt(text: string, pattern: Pattern, budget: Budget): (string | undefined)[] {
  if (!text) return isFound(pattern, text, budget) ? [] : [text];
  const parts: (string | undefined)[] = [];
  let [done, length] = [0, 0];
  for (const { start, end, groups } of matchesOf(pattern, text, budget)) {
    if (end === done || start === text.length) continue;
    checkLength((length += groups.join("").length));
    parts.push(text.slice(done, start), ...groups.slice(1));
    done = end;
  }
  return [...parts, text.slice(done)];
}

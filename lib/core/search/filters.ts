import { markdownTag } from "../notes/text/tags";
import { siteOf, typedAddress } from "../notes/address";
import { Refusal } from "../refusal";
import type { Entry } from "./entry";
import { fold } from "./fold";
import type { Filter, FilterName, Query } from "./query";
import { sinceWhen } from "./since";

export type Test = (entry: Entry) => boolean;

export const STATES = {
  todo: ({ keyword, done }) => keyword !== "" && !done,
  done: ({ done }) => done,
  waiting: ({ waiting }) => waiting === true,
  capture: ({ id }) => id !== undefined,
} satisfies Record<string, Test>;

/** Many entries share each file, site and tag. */
function remembered(test: (name: string) => boolean): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  return (name) => {
    let answer = answers.get(name);
    if (answer === undefined) answers.set(name, (answer = test(name)));
    return answer;
  };
}

/** Org writes "deep sea" as deep_sea, and Markdown as deep-sea. */
export function tagKey(tag: string): string {
  return markdownTag(tag)
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_-]+/g, "-");
}

const FILTERS: Record<FilterName, (value: string, now: number) => Test> = {
  site(value) {
    const isName = /^[\w-]+$/.test(value);
    const site = siteOf(typedAddress(value.replace(/^\*?\./, "")) ?? "");
    const wanted = isName ? `.${value.toLowerCase()}.` : `.${site}`;
    const fits = remembered((host) =>
      isName ? `.${host}.`.includes(wanted) : `.${host}`.endsWith(wanted),
    );
    return ({ sites }) => sites.some(fits);
  },
  tag(value) {
    const wanted = `${fold(tagKey(value.replace(/^[#:]+|:$/g, "")))}/`;
    const fits = remembered((tag) => `${fold(tagKey(tag))}/`.startsWith(wanted));
    return ({ tags, inherited }) => tags.some(fits) || inherited.some(fits);
  },
  file(value) {
    const wanted = fold(value.replaceAll("\\", "/").replace(/^\.\//, ""));
    const fits = remembered((file) => fold(file.normalize("NFC")).includes(wanted));
    return ({ file }) => fits(file);
  },
  is(value) {
    const state = value.toLowerCase();
    if (Object.hasOwn(STATES, state)) return STATES[state as keyof typeof STATES];
    throw new Refusal(`is:${value} is not known. Use is:${Object.keys(STATES).join(", is:")}.`);
  },
  since(value, now) {
    const since = sinceWhen(value, now);
    return ({ date }) => date !== 0 && date >= since;
  },
};

export function testFor({ name, value, negated }: Filter, now: number): Test {
  const test = FILTERS[name](value, now);
  return negated ? (entry) => !test(entry) : test;
}

/** See `Entry.onlyFor`. */
export function askedFor(queries: Query[]): { words: boolean; todo: boolean } {
  const isTodo = ({ name, value, negated }: Filter): boolean =>
    name === "is" && value.toLowerCase() === "todo" && !negated;
  return {
    words: queries.some(({ parts }) => parts.length > 0),
    todo: queries.some(({ filters }) => filters.some(isTodo)),
  };
}

import { markdownTag } from "../notes/text/tags";
import { siteOf, typedAddress } from "../notes/address";
import { messageOf, Refusal } from "../refusal";
import { type Facts, isOfKind } from "./entry";
import { fold } from "./fold";
import type { Filter, FilterName } from "./query";
import { sinceWhen } from "./since";

export type Test = (entry: Facts) => boolean;

export const STATES = {
  todo: ({ keyword, done }) => keyword !== "" && !done,
  done: ({ done }) => done,
  waiting: ({ waiting }) => waiting === true,
  capture: ({ id }) => id !== undefined,
  article: ({ kind }) => kind === "article",
  highlights: (facts) => isOfKind(facts, "highlights"),
  link: ({ kind }) => kind === "link",
  note: ({ kind }) => kind === "note",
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

/** A filter that cannot be read is left out, and told of in `problems`. */
export function testsFor(filters: Filter[], now: number): { tests: Test[]; problems: string[] } {
  const problems: string[] = [];
  const tests = filters.flatMap(({ name, value, negated }): Test[] => {
    try {
      const test = FILTERS[name](value, now);
      return [negated ? (entry) => !test(entry) : test];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(messageOf(error));
      return [];
    }
  });
  return { tests, problems };
}

/** See `Entry.onlyFor`. */
export function asksForTasks(filters: Filter[]): boolean {
  return filters.some(
    ({ name, value, negated }) => name === "is" && /^(todo|done)$/i.test(value) && !negated,
  );
}

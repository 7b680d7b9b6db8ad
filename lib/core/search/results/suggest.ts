import { DATED_FILE, PUT_AWAY } from "../../notes/put-away";
import type { Entry } from "../entry";
import { tagKey } from "../filters";

export interface Suggested {
  /** The likeliest first. */
  tags: string[];
  /** A `file` that ends in "/" is a folder. Left out when the related notes do not agree. */
  destination?: { file: string; heading: string };
}

/** A note that is like the page. Its anchor is "" if it is a whole file. */
interface Neighbour {
  entry: Entry;
  anchor: string;
  score: number;
}

const MAX_TAGS = 5;
/** The part of all votes that a suggestion needs. */
const LEAST_SHARE = { tag: 0.25, place: 0.3 };

/** Each neighbour votes by the square of its score, so that a close one outweighs several far ones. */
function elected<T>(
  neighbours: Neighbour[],
  least: number,
  votes: (it: Neighbour) => [string, T][],
): T[] {
  const all = neighbours.reduce((sum, { score }) => sum + score ** 2, 0);
  const tally = new Map<string, { choice: T; share: number }>();
  for (const neighbour of neighbours) {
    for (const [key, choice] of new Map(votes(neighbour))) {
      const counted = tally.get(key) ?? { choice, share: 0 };
      counted.share += neighbour.score ** 2 / all;
      tally.set(key, counted);
    }
  }
  return [...tally.values()]
    .filter(({ share }) => share >= least)
    .sort((a, b) => b.share - a.share)
    .map(({ choice }) => choice);
}

type Place = NonNullable<Suggested["destination"]>;

/** A note of its own stands for its folder, and a capture for the heading that it is under. */
function placeOf({ entry: { file, heading }, anchor }: Neighbour): [string, Place][] {
  const place = anchor ? { file, heading } : { file: file.replace(/[^/]*$/, ""), heading: "" };
  const isFit = place.file && !PUT_AWAY.test(place.file) && !DATED_FILE.test(place.file);
  return isFit ? [[JSON.stringify(place), place]] : [];
}

export function suggestFrom(neighbours: Neighbour[]): Suggested {
  const tagsOf = ({ entry }: Neighbour): [string, string][] =>
    entry.tags.map((tag) => [tagKey(tag), tag]);
  return {
    tags: elected(neighbours, LEAST_SHARE.tag, tagsOf).slice(0, MAX_TAGS),
    destination: elected(neighbours, LEAST_SHARE.place, placeOf)[0],
  };
}

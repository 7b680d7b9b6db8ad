import { INITIAL } from "../stored/block";
import { type Catalogue, perCatalogue } from "../stored/catalogue";
import { isUnspaced } from "../tokens";
import { completionsOf, exactly, type Forms, formsOf } from "./forms";
import { type Hits, hitsOf, rarity } from "./hits";
import type { Term } from "./query";
import { correctionsOf } from "./typos";

/** One way in which docs have a term. */
interface Sense extends Hits {
  weight: number;
  forms: Forms[];
}

/** What a term of the query is taken to mean. */
export interface Reading {
  term: Term;
  /** The surest first. None is without docs. */
  senses: Sense[];
  /** The word that it is taken to be a typo of. */
  correction?: string;
}

/** A word's completion or correction counts this much beside the word itself. */
const GUESS = 0.5;
const OPTIONAL = 0.1;
const REMEMBERED = 4;

async function senseOf(catalogue: Catalogue, forms: Forms[]): Promise<Sense> {
  const hits = await hitsOf(catalogue, forms);
  return { ...hits, forms, weight: rarity(catalogue, hits.docs.length) };
}

/** A guess is worth less than the word itself, however rare it is. */
function asGuess(guess: Sense, sure: Sense | undefined): Sense {
  return { ...guess, weight: GUESS * Math.min(guess.weight, sure?.weight ?? Infinity) };
}

async function completing(catalogue: Catalogue, word: string): Promise<Sense> {
  const forms = [completionsOf(word)];
  // Nearly every text has a word with any one letter at its start, so only titles are asked.
  if (word.length > 1) return senseOf(catalogue, forms);
  return { ...(await senseOf(catalogue, [exactly(INITIAL + word)])), forms };
}

async function sensesOf(catalogue: Catalogue, term: Term): Promise<Sense[]> {
  const { word, isOpen, isQuoted } = term;
  const mayGoOn = !isQuoted && !isUnspaced(word);
  const [sure, early] = await Promise.all([
    senseOf(catalogue, [isQuoted ? exactly(word) : formsOf(word)]),
    mayGoOn && isOpen ? completing(catalogue, word) : undefined,
  ]);
  const isCutShort = mayGoOn && !sure.docs.length && word.length > 2 && !term.isOptional;
  const guess = early ?? (isCutShort ? await completing(catalogue, word) : undefined);
  return [sure, ...(guess ? [asGuess(guess, sure)] : [])].filter(({ docs }) => docs.length);
}

/** Typing on changes only the last word. */
const recentOf = perCatalogue(() => new Map<string, Sense[]>());

export async function readTerm(catalogue: Catalogue, term: Term): Promise<Reading> {
  const recent = recentOf(catalogue);
  const key = [term.word, term.isOpen, term.isQuoted, term.isOptional].join();
  const senses = recent.get(key) ?? (await sensesOf(catalogue, term));
  recent.delete(key);
  recent.set(key, senses);
  if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value as string);
  return { term, senses };
}

/** The reading with the words that its term may be a typo of. */
export async function corrected(catalogue: Catalogue, reading: Reading): Promise<Reading> {
  const { term, senses } = reading;
  const words = term.isQuoted ? [] : await correctionsOf(catalogue, term.word, term.isOpen);
  const each = await Promise.all(words.map((word) => hitsOf(catalogue, [exactly(word)])));
  const most = Math.max(0, ...each.map(({ docs }) => docs.length));
  if (!most) return reading;
  const sense = asGuess(await senseOf(catalogue, words.map(formsOf)), senses[0]);
  const correction = words[each.findIndex(({ docs }) => docs.length === most)];
  return { term, senses: [...senses, sense], correction };
}

export const shareOf = ({ count, isOptional }: Term): number => (isOptional ? OPTIONAL : count);

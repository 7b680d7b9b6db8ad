import type { Section } from "../ui/options";

export const dictionarySections: Section[] = [];

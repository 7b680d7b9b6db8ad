import type { Section } from "../ui/options";

export const suggestSections: Section[] = [];

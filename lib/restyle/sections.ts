import type { Section } from "../ui/options";

export const restyleSections: Section[] = [];

import type { Section } from "../ui/options";

export const transferSections: Section[] = [];

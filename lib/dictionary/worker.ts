import type { MenuItem } from "../ui/context-menu";

export const dictionaryMenu: MenuItem[] = [];

export function initDictionary(): void {}

import type { MenuItem } from "../ui/context-menu";

export const restyleMenu: MenuItem[] = [];

export function initRestyle(): void {}

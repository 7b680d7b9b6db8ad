import browser from "webextension-polyfill";
import { type StringName, t } from "../strings";
import { activeTab, type Tab } from "./active-tab";

export interface MenuItem {
  id: string;
  title: StringName;
  contexts: browser.Menus.ContextType[];
  /** For a link: it shows only on these addresses. */
  targetUrlPatterns?: string[];
  run: (click: browser.Menus.OnClickData, tab: Tab) => Promise<void>;
}

export function initContextMenu(items: MenuItem[]): void {
  const create = async (): Promise<void> => {
    await browser.contextMenus.removeAll();
    for (const { id, title, contexts, targetUrlPatterns } of items) {
      // Both events can fire at one start; reading the error keeps the second one quiet.
      const item = {
        id,
        title: t(title),
        contexts,
        ...(targetUrlPatterns && { targetUrlPatterns }),
      };
      browser.contextMenus.create(item, () => void browser.runtime.lastError);
    }
  };
  browser.runtime.onInstalled.addListener(() => void create());
  browser.runtime.onStartup.addListener(() => void create());
  browser.contextMenus.onClicked.addListener((click, given) => {
    const item = items.find(({ id }) => id === click.menuItemId);
    void activeTab(given).then((tab) => tab && item?.run(click, tab));
  });
}

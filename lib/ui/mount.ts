import { render, type VNode } from "preact";
import { browser } from "@wxt-dev/browser";
import "./base.css";

export function mount(page: VNode, title: string): void {
  document.title = title;
  document.documentElement.lang = browser.i18n.getMessage("language");
  // Only a page can ask that the store is never cleared to make room; the worker cannot.
  void navigator.storage.persist();
  render(page, document.body);
}

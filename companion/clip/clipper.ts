import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, LaunchOptions, Page } from "puppeteer-core";
import type { Format } from "../../lib/core/notes/format";
import type { CaptureRequest } from "../../lib/core/protocol/capture-request";
import type { Clipped } from "../../lib/core/protocol/command-line";
import { Refusal } from "../../lib/core/refusal";
import type { Rule } from "../../lib/core/routing/rule";
import { closeOnSignal } from "../browser/close-on-signal";
import type { FoundBrowser } from "../browser/find-browser";
import { registerInProfile, seedChromiumPreferences } from "../browser/profile";
import { sendFrom, startBrowser, visitOwnPage } from "../browser/session";
import { changeConfig, configPath, readConfig } from "../config";
import type { Input } from "./inputs";
import { invalidByteNotices } from "./invalid-bytes";
import { type PageServer, startPageServer } from "./page-server";
import { PDF_TYPE, readSavedPage } from "./saved-page";
import { finishUnsavedClips, keepUnsaved } from "./unsaved-clips";
import { LOAD_MS, loadAddress, openWorkTab, type WorkTab } from "./work-tab";

export interface ClipSettings {
  browser: FoundBrowser;
  kind: CaptureRequest["kind"];
  notes: string | undefined;
  format: Format | undefined;
  rules: Rule[];
  /** The template in the rules that writes every input, and what there is to know of it. */
  template: { name: string; notices: string[] } | undefined;
  again: boolean;
  images: boolean;
  savePdf: boolean;
  /** No input is an address. */
  offline: boolean;
}

/** A content policy does not stop `<link rel=preconnect>`; this preference of Chromium's does. */
const NO_PRECONNECT = { net: { network_prediction_options: 2 } };

/** Holds a headless browser with the extension, in a profile that is thrown away. */
export class Clipper {
  readonly #settings: ClipSettings;
  readonly #profile = mkdtempSync(join(tmpdir(), "baleen-clip-"));
  #browser?: Browser;
  #control?: Page;
  #server?: PageServer;
  #tab?: WorkTab;

  constructor(settings: ClipSettings) {
    this.#settings = settings;
  }

  get isRunning(): boolean {
    return this.#browser?.connected === true;
  }

  async start(): Promise<void> {
    const { browser, notes, format, rules, images, savePdf, offline } = this.#settings;
    const profile = this.#profile;
    if (notes) await finishUnsavedClips();
    changeConfig(configPath(profile), {
      ...(notes && readConfig(configPath())),
      notes,
      standalone: true,
      backups: undefined,
    });
    if (notes) registerInProfile(profile, browser.family);
    if (browser.family === "chromium") seedChromiumPreferences(profile, NO_PRECONNECT);
    const downloadBehavior = { policy: "deny" } as const;
    const adjust = (options: LaunchOptions): LaunchOptions =>
      browser.family === "chromium" ? { ...options, downloadBehavior } : options;
    this.#browser = await startBrowser({ browser, profile, headless: true, offline, adjust });
    closeOnSignal(() => this.#browser?.close());
    const page = await this.#browser.newPage();
    this.#control = await visitOwnPage(page, browser.family, "command-line.html");
    await sendFrom(this.#control, "saveRules", { rules });
    await sendFrom(this.#control, "saveImagesSetting", { on: images });
    if (savePdf) await sendFrom(this.#control, "savePdfsSetting", { on: true });
    await sendFrom(this.#control, "saveInbox", { file: `inbox.${format ?? "md"}` });
  }

  async #workTab(): Promise<WorkTab> {
    if (!this.#browser || !this.#control) throw new Error("The browser is not started.");
    return (this.#tab ??= await openWorkTab(this.#browser, this.#control));
  }

  /** A live page's scripts, or a page that failed, must not reach into the next input. */
  async #dropTab(): Promise<void> {
    const tab = this.#tab;
    this.#tab = undefined;
    await tab?.page.close().catch(() => undefined);
  }

  async #load(
    input: Input,
  ): Promise<Partial<CaptureRequest> & Pick<Clipped, "warning" | "notices">> {
    if ("error" in input) throw new Refusal(input.error);
    if ("address" in input) {
      const tab = await this.#workTab();
      const loaded = await loadAddress(tab, input.address);
      if (loaded === "page") return { tabId: tab.id };
      if (loaded !== "download") return { url: loaded.pdf, pdf: { at: loaded.pdf } };
      return {
        kind: "link",
        url: input.address,
        warning: "Only the link is kept. It is a download.",
      };
    }
    const saved = await readSavedPage(input.path, input.url);
    if (!("content" in saved)) return { kind: "link", ...saved };
    const address = (this.#server ??= await startPageServer()).offer(saved.content);
    if (saved.content.type === PDF_TYPE) return { url: saved.url, pdf: { at: address } };
    const { page, id } = await this.#workTab();
    try {
      await page.goto(address, { waitUntil: "domcontentloaded", timeout: LOAD_MS });
    } catch {
      await this.#dropTab();
      const warning = "Only the link is kept. The browser could not show the page in 30 seconds.";
      return { kind: "link", url: saved.url, warning };
    }
    const source = { tabId: id, url: saved.url };
    if (saved.warning) return { ...source, kind: "link", warning: saved.warning };
    const notices = await invalidByteNotices(saved.content.bytes, page, this.#control as Page);
    return { ...source, notices };
  }

  async clip(input: Input): Promise<Clipped> {
    const { kind, again, notes, format, template } = this.#settings;
    let reusable = false;
    try {
      const { warning, notices: ofInput = [], ...source } = await this.#load(input);
      const notices = [...ofInput, ...(template?.notices ?? [])];
      const args = {
        request: {
          kind,
          again,
          template: template?.name,
          offline: !notes || "path" in input,
          ...source,
        },
        deliver: Boolean(notes),
        format,
      };
      const { unsafe, ...clipped } = await sendFrom(this.#control as Page, "clip", args);
      if (unsafe && notes) keepUnsaved(notes, unsafe);
      reusable = "path" in input && !clipped.warning;
      return {
        ...clipped,
        ...(warning && kind !== "link" && { warning }),
        ...(notices.length > 0 && { notices: [...(clipped.notices ?? []), ...notices] }),
      };
    } finally {
      if (!reusable) await this.#dropTab();
    }
  }

  async close(): Promise<void> {
    await this.#browser?.close().catch(() => undefined);
    this.#server?.close();
    rmSync(this.#profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

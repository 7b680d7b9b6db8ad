import browser from "webextension-polyfill";
import { onChange } from "../../../platform/store/changes";
import { keepAlarm, type WorkerEvents } from "../../../platform/worker/events";
import { answering, onDemand } from "../../../platform/worker/on-demand";
import { captureMenu } from "./ways-in/menu";

const emptyTrash = onDemand(async () => (await import("../store/trash")).emptyTrash);
const hasUnfiled = onDemand(async () => (await import("../store/captures")).hasUnfiled);
const emptyOutbox = onDemand(async () => (await import("./delivery/outbox")).emptyOutbox);
const refreshIndex = onDemand(async () => (await import("./keep-index")).refreshIndex);
const lookForNewCompanion = onDemand(
  async () => (await import("./folder/new-companion")).lookForNewCompanion,
);
const welcome = onDemand(async () => (await import("./first-run")).welcome);
const noteInterrupted = onDemand(async () => (await import("./images/misses")).noteInterrupted);
const drawSoon = onDemand(async () => (await import("./toolbar")).drawSoon);
const drawTab = onDemand(async () => (await import("./toolbar")).drawTab);
const captureQuickly = onDemand(async () => (await import("./ways-in/shortcut")).captureQuickly);

export const captureEvents: WorkerEvents = {
  messages: [
    answering(
      [
        "capture",
        "clip",
        "captureSeries",
        "previewRoute",
        "previewEntry",
        "previewNote",
        "startPicking",
        "selectionFrame",
        "showsPdf",
        "templatesFor",
        "pdfsUnderWay",
        "cancelPdf",
        "duplicate",
        "destinations",
        "knownTags",
        "latest",
        "summaries",
        "pinned",
        "pin",
      ],
      async () => (await import("./messages")).captureMessages,
    ),
    answering(
      [
        "rules",
        "saveRules",
        "saveInbox",
        "saveJournal",
        "saveArticles",
        "folderOptions",
        "saveOrgOptions",
        "saveImagesSetting",
        "savePdfsSetting",
        "sendSiteHere",
      ],
      async () => (await import("./rule-messages")).ruleMessages,
    ),
    answering(
      ["openInEditor", "situation"],
      async () => (await import("./emacs-messages")).emacsMessages,
    ),
    answering(
      ["connection", "retry", "undo", "trash", "untrash", "deleted", "emptyTrash", "refile"],
      async () => (await import("./delivery/messages")).deliveryMessages,
    ),
    answering(
      [
        "takeFolder",
        "revisit",
        "otherTabs",
        "decideFolder",
        "resumeFiling",
        "folderState",
        "mendFolder",
        "describeFolder",
      ],
      async () => (await import("./folder/messages")).folderMessages,
    ),
    answering(
      ["toastAction"],
      async () => (await import("./ways-in/toast-messages")).toastMessages,
    ),
  ],
  menu: captureMenu,
  shortcuts: { capture: captureQuickly },
  alarms: { outbox: emptyOutbox, index: () => lookForNewCompanion().then(refreshIndex) },
  listen() {
    browser.runtime.onInstalled.addListener(() => void welcome().then(lookForNewCompanion));
    // The listener also makes the browser start the worker, whose chores then empty the outbox.
    browser.runtime.onStartup.addListener(() => void lookForNewCompanion());
    onChange(() => void drawSoon());
    browser.tabs.onActivated.addListener(({ tabId }) => void drawTab(tabId));
    browser.tabs.onUpdated.addListener((_, { url, status }, tab) => {
      // A page that is loading has better use for the processor.
      if (tab.active && (url || status) && tab.status === "complete") void drawTab(tab);
    });
  },
  async chores() {
    void drawSoon();
    void keepAlarm("index", { periodInMinutes: 10 });
    void emptyTrash();
    await noteInterrupted();
    if (await hasUnfiled()) await emptyOutbox();
  },
};

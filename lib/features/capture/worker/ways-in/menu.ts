import type { MenuItem } from "../../../../platform/worker/context-menu";
import { onDemand } from "../../../../platform/worker/on-demand";

const labelIn = onDemand(async () => (await import("../read-tab")).labelIn);
const captureAllTabs = onDemand(async () => (await import("./all-tabs")).captureAllTabs);
const captureWithToast = onDemand(async () => (await import("./with-toast")).captureWithToast);

const PAGE: MenuItem["contexts"] = ["page", "frame", "action"];

export const captureMenu: MenuItem[] = [
  {
    id: "selection",
    title: "menuSelection",
    contexts: ["selection"],
    run: ({ frameId, selectionText }, { id: tabId }) =>
      captureWithToast(tabId, { kind: "selection", tabId, frameId, selectionText }),
  },
  {
    id: "link",
    title: "menuLink",
    contexts: ["link"],
    run: async ({ frameId, linkUrl = "", linkText }, { id: tabId }) => {
      const title = linkText || (await labelIn({ tabId, frameId }, linkUrl));
      await captureWithToast(tabId, { kind: "link", url: linkUrl, title });
    },
  },
  {
    id: "pdf",
    title: "menuPdf",
    contexts: ["link"],
    targetUrlPatterns: ["pdf", "PDF", "download", "bitstream"].map((word) => `*://*/*${word}*`),
    run: ({ linkUrl: url = "" }, { id: linkedIn }) =>
      captureWithToast(linkedIn, { kind: "article", url, pdf: { at: url, linkedIn } }),
  },
  {
    id: "image",
    title: "menuImage",
    contexts: ["image"],
    run: ({ frameId, srcUrl }, { id: tabId }) =>
      captureWithToast(tabId, { kind: "image", tabId, frameId, imageUrl: srcUrl }),
  },
  {
    id: "page-link",
    title: "menuPageLink",
    contexts: PAGE,
    run: (_, { id: tabId }) => captureWithToast(tabId, { kind: "link", tabId }),
  },
  {
    id: "article",
    title: "menuArticle",
    contexts: PAGE,
    run: (_, { id: tabId }) => captureWithToast(tabId, { kind: "article", tabId }),
  },
  {
    id: "page",
    title: "menuPage",
    contexts: PAGE,
    run: (_, { id: tabId }) => captureWithToast(tabId, { kind: "page", tabId }),
  },
  {
    id: "all-tabs",
    title: "menuAllTabs",
    contexts: PAGE,
    run: (_, { id, windowId }) => captureAllTabs(id, windowId),
  },
];

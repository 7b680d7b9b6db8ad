import { sender } from "../../platform/send";
import type { libraryMessages } from "./worker/messages";
import type { relatedMessages } from "./worker/related";

export type LibraryMessages = typeof libraryMessages & typeof relatedMessages;

export const send = sender<LibraryMessages>();

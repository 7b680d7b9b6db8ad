import type { LIBRARY_OPERATIONS } from "../../lib/library/operations";
import type { Handlers } from "../host/handlers";

export const libraryHandlers: Handlers<keyof typeof LIBRARY_OPERATIONS> = {};

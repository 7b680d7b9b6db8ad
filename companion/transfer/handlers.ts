import type { TRANSFER_OPERATIONS } from "../../lib/transfer/operations";
import type { Handlers } from "../host/handlers";

export const transferHandlers: Handlers<keyof typeof TRANSFER_OPERATIONS> = {};

export const TRANSFER_OPERATIONS = {};

export type TransferResults = object;

export const LIBRARY_OPERATIONS = {};

export type LibraryResults = object;

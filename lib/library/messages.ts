export const libraryMessages = {};

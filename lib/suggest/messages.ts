export const suggestMessages = {};

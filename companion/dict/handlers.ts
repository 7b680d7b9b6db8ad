export const dictHandlers = {};

export const stdout = 'Batching is inline, and the last word is 999.\n';

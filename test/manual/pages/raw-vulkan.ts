export const stdout = '1 2 3\n';

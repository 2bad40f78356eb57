export const stdout = '0 0 true\n0 0 true\n';

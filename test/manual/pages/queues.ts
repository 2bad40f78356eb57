export const stdout = 'Drawing in family 0, and copying in family 0.\n';

export const stdout = 'The work is done.\n';

export const stdout = "[ 'timelineSemaphore' ]\n";

export const stdout = '{ timelineSemaphore: true }\n';

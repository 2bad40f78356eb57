// The program ends at once, before a test could find its window.
export const env = { VKSTRAP_WINDOW: 'headless' };
export const stdout = '640 x 480 pixels\n';

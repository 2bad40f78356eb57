/** Holds the output that a page of the manual shows against what a program prints. */
import { listingsOf } from './manual.js';

/** The first block of a language under a heading. */
export function listingUnder(page, heading, language) {
  return listingsOf(page).find((block) => block.heading === heading && block.language === language).code;
}

/** A pattern for the whole of a sample. Handles and places in the program may differ, and `…` stands for any text. */
export function samplePattern(page, heading) {
  const source = listingUnder(page, heading, 'text')
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/0x[\da-f]+/g, '0x[\\da-f]+')
    .replace(/\/app\/\S+:\d+:\d+/g, '.+:\\d+:\\d+')
    .replaceAll('…', '[^]+?');
  return new RegExp(`^${source}$`);
}

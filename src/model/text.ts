const LONE_ACCENT = /[\u0300-\u036f]/;

/** With each accent that was saved as a character of its own joined to its letter. */
export const composed = (text: string): string => (LONE_ACCENT.test(text) ? text.normalize('NFC') : text);

/** A text without what a layout may do to it: case, accents, punctuation and line breaks. */
export const essenceOf = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

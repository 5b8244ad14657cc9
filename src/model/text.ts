const LONE_ACCENT = /[\u0300-\u036f]/;

/** With each accent that was saved as a character of its own joined to its letter. */
export const composed = (text: string): string => (LONE_ACCENT.test(text) ? text.normalize('NFC') : text);

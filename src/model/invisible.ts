const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;
const NAMES: Readonly<Record<string, string>> = { '\t': 'TAB', '\r': 'CR', '\n': 'LF' };

/** A character's usual abbreviation, or else its code. */
export const characterName = (character: string): string =>
  NAMES[character] ?? `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/**
 * A text as it may be shown: each control or invisible character is spelt, as in `⟨U+202E⟩`, since it could hide, or turn the text around
 * it about. Those in `kept` stay, such as the line breaks of a text that has several lines.
 */
export const visible = (text: string, kept = ''): string =>
  text.replace(INVISIBLE, (character) => (kept.includes(character) ? character : `⟨${characterName(character)}⟩`));

import { defineRule } from '../../../messages/define-rule';
import type { CharacterSet, FieldOptions } from '../../../model/field';
import { safeFix } from '../../../model/finding';
import { fieldRule } from '../../../model/rule';
import { characterSet } from '../../../rules/characters';

const ENGLISH = 'A-Za-z';
const RUSSIAN = 'А-Яа-яЁё';
const KAZAKH = `${RUSSIAN}ӘәҒғҚқҢңӨөҰұҮүҺһІі`;

/** What a text field takes: anything outside `characters` is refused, and its `rules` warn of what is only tolerated. */
export interface Alphabet extends FieldOptions {
  characters: CharacterSet;
}

const UNLISTED_CHARACTERS = defineRule('unlisted-characters', {
  title: 'Characters not on the bank’s list',
  sentence:
    'The {{field}} has characters ({{characters}}) that {{bank}} uses in its own samples but does not list as allowed. Replace them to be sure.',
  concern: 'form',
});

/** The bank's list of signs looks damaged: its own samples have " - / and small letters where it allows capitals only. */
function alphabet(name: string, letters: string, unlisted: RegExp): Alphabet {
  const tolerated = fieldRule(UNLISTED_CHARACTERS, 'warning', (text) => {
    const found = [...new Set(text.match(unlisted))];
    if (found.length === 0) return false;
    const smallLetters = found.some((character) => character !== character.toUpperCase());
    const characters = smallLetters ? 'small letters' : found.join(' ');
    return { params: { characters }, marks: found.join(''), fix: smallLetters ? safeFix(text.toUpperCase()) : undefined };
  });
  return { characters: characterSet(`${name} letters, digits and ? , ( ) . '`, `${letters}0-9 ?,().'"/\\-`), rules: [tolerated] };
}

export const ANY_LETTERS = alphabet('Kazakh, Russian and English', KAZAKH + ENGLISH, /["/-]/g);
export const ENGLISH_LETTERS = alphabet('English', ENGLISH, /["/-]/g);
export const SALARY_LETTERS = alphabet('Russian and English', RUSSIAN + ENGLISH, /["/\p{Ll}-]/gu);
export const RESIDENT_LETTERS = alphabet('Russian', RUSSIAN, /["/\p{Ll}-]/gu);
export const PENSION_LETTERS = alphabet('Russian and Kazakh', KAZAKH, /["\p{Ll}-]/gu);

export const ACCOUNT_SIGNS = defineRule('account-signs', {
  title: 'Characters not allowed',
  sentence: 'The {{field}} may contain only English letters, digits, spaces and simple punctuation. Compare it with the original.',
  concern: 'shape',
});

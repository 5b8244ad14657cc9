// What references, messages and names say about two records being one payment.
import { essenceOf } from '../../model/text';

/** A reference with spaces or slashes in it is as many words of a text. */
const MOST_WORDS = 4;
/** A shorter reference could be any number in an entry's text. */
const SHORTEST_MENTION = 4;
/** Words that many names share. */
const NO_NAME = /^(bank|banka|gmbh|spol|sarl|limited|company|the|and|und)$/;

const PLAIN = /^[ -~]*$/;
const gistOf = (text: string): string => (PLAIN.test(text) ? text.replace(/[^A-Za-z\d]/g, '').toLowerCase() : essenceOf(text));

/** A reference or a symbol, without what a bank may do to it. */
export const idOf = (text = ''): string => gistOf(text).replace(/^(notprovided|nonref)$|^0+(?=\d*$)/, '');

export const wordsOf = (text: string): string[] =>
  text
    .split(/[\s/?+,;:()#=]+/)
    .map(gistOf)
    .filter(Boolean);

/** Those of some ids that stand in a text as whole words. */
export function mentionedIn(text: string, ids: ReadonlySet<string>): string[] {
  const words = wordsOf(text);
  const found: string[] = [];
  words.forEach((_, start) => {
    let run = '';
    for (const word of words.slice(start, start + MOST_WORDS)) {
      run += word;
      const id = run[0] === '0' ? idOf(run) : run;
      if (id.length >= SHORTEST_MENTION && ids.has(id)) found.push(id);
    }
  });
  return found;
}

/** A bare or short number may be anybody's. */
export const isDistinctive = (id: string): boolean => id.length >= SHORTEST_MENTION && /\D/.test(id) && /\d/.test(id);

export const messageOf = gistOf;

const lettersOf = (gist: string): string => gist.replace(/\d+/g, '#');

/** As "Invoice 17" and "Invoice 18" are. */
export const areSiblings = (one: string, other: string): boolean => one !== other && /\d/.test(one) && lettersOf(one) === lettersOf(other);

/** A bank may add to a message, but not go on with the number that it ends in. */
export function quotes(text: string, message: string): boolean {
  const at = message === '' ? -1 : text.indexOf(message);
  const runsOn = (before: number): boolean => /^\d\d$/.test(text.slice(Math.max(0, before), before + 2));
  return at >= 0 && !(at > 0 && runsOn(at - 1)) && !runsOn(at + message.length - 1);
}

/** A bank may cut a message, which still tells while no figure is lost. */
export const isCutFrom = (message: string, text: string): boolean =>
  text.length >= 15 && message.startsWith(text) && !/\d/.test(message.slice(text.length));

export const nameWordsOf = (name: string): string[] =>
  name
    .split(/[\s,.&-]+/)
    .map(gistOf)
    .filter((word) => word.length > 2 && !NO_NAME.test(word));

/** Banks cut names, and some show the holder's instead of the one in the order. So one word in common is enough. */
export function namesDiffer(one: string, other: string): boolean {
  if (one === other) return false;
  const [ours, theirs] = [nameWordsOf(one), nameWordsOf(other)];
  return ours.length > 0 && theirs.length > 0 && !ours.some((word) => theirs.some((own) => own.startsWith(word) || word.startsWith(own)));
}

import { defineRule } from '../../../messages/define-rule';
import { error, warning, type Fault } from '../../../model/finding';
import { numberedKeys } from '../../../model/field';
import { changedKeys, type Values } from '../../../model/record';
import { bankWithCode } from '../../../rules/banks';
import { filled, type PartCodec, type PartContext } from '../../../syntax/lines';

export interface ItemDialect {
  /** New messages start with `AV:`. */
  marksMessage: boolean;
  /** ` NP:` starts the counterparty's name. */
  hasName?: boolean;
  /** A symbol that is left out must be replaced by a zero. */
  demandsZeros?: boolean;
}

export const MESSAGE_KEYS = numberedKeys('message', 4);
const TAIL_KEYS = ['specificSymbol', ...MESSAGE_KEYS, 'counterpartyName'];
export const DIRECT_DEBITS = '1502';

/** Holds the place of a missing value in a file saved by force. With nothing there, the values after it would shift. */
export const GAP = '?';
const ONLY_GAPS = /^\?+$/;
export const unlessGap = (word: string | undefined): string | undefined => (word === GAP ? undefined : word);

export const wordsOf = (line: string): string[] => line.trim().split(/\s+/);

export const isBank = (code: string): boolean => Boolean(bankWithCode('CZ', code) ?? bankWithCode('SK', code));
const fitsBankAndSymbol = (word = ''): boolean => /^(00)?\d{8}$/.test(word);
export const isBankAndSymbol = (word = ''): boolean => fitsBankAndSymbol(word) && isBank(word.slice(-8, -4));

/** The last four digits are the constant symbol. In a word of the wrong length, a code that we know shows which part is at fault. */
function splitBankAndSymbol(word = ''): [bank: string, symbol: string] {
  const at = word.length <= 4 || (!fitsBankAndSymbol(word) && isBank(word.slice(0, 4))) ? 4 : word.length - 4;
  return [word.slice(0, at), word.slice(at)];
}

/** How many accounts a line starts with, and whether it has a variable symbol. The group's header decides unless the line cannot be that. */
function formOf(line: string, words: readonly string[], usual: number): { accounts: number; hasVariable: boolean } {
  const [early, due] = [words[usual + 1], words[usual + 2] ?? ''];
  if (isBankAndSymbol(early) && !isBankAndSymbol(due) && (line.includes(`  ${early}`) || (usual === 1 && !/^\d/.test(due)))) {
    return { accounts: usual, hasVariable: false };
  }
  const other = 3 - usual;
  return { accounts: !fitsBankAndSymbol(due) && isBankAndSymbol(words[other + 2]) ? other : usual, hasVariable: true };
}

/** Splits a line after the constant symbol. What follows may hold spaces. */
function readHead(line: string, { above }: PartContext): { head: Record<string, string | undefined>; tail: string } {
  const written = wordsOf(line);
  const words = written.map(unlessGap);
  const { accounts, hasVariable } = formOf(line, written, above('clientAccount') ? 1 : 2);
  const last = accounts + (hasVariable ? 2 : 1);
  const [bank, constantSymbol] = splitBankAndSymbol(words[last]);
  // Of two accounts the debited one comes first, whoever's it is.
  const own = above('orderType') === DIRECT_DEBITS ? 1 : 0;
  return {
    head: {
      itemAccount: accounts === 2 ? words[own] : undefined,
      account: words[accounts === 2 ? 1 - own : 0],
      amount: words[accounts],
      variableSymbol: hasVariable ? words[accounts + 1] : undefined,
      bank: ONLY_GAPS.test(bank) ? undefined : bank,
      constantSymbol,
    },
    tail: line.slice(written.slice(0, last + 1).reduce((end, word) => line.indexOf(word, end) + word.length, 0)),
  };
}

function readTail(tail: string, { hasName }: ItemDialect): Record<string, string | undefined> {
  const nameAt = hasName ? tail.search(/\sNP:/) : -1;
  const body = (nameAt < 0 ? tail : tail.slice(0, nameAt)).trim();
  const specificSymbol = /^\d+(?=\s|$)|^(?!AV:)\S+(?=\s+AV:)/.exec(body)?.[0] ?? '';
  const parts = body.slice(specificSymbol.length).trim().replace(/^AV:/, '').split('|');
  while (parts.at(-1)?.trim() === '') parts.pop();
  const [message1, message2, message3, ...rest] = parts;
  const counterpartyName = nameAt < 0 ? undefined : tail.slice(nameAt + 4);
  return { specificSymbol, message1, message2, message3, message4: rest.join('|'), counterpartyName };
}

function writeHead(values: Values, { above }: PartContext): string {
  const { account = GAP, itemAccount, amount = GAP, variableSymbol = '0', bank = GAP.repeat(4), constantSymbol = '0000' } = values;
  const accounts = above('orderType') === DIRECT_DEBITS ? [account, itemAccount] : [itemAccount, account];
  return [...accounts, amount, variableSymbol, bank + constantSymbol].filter(Boolean).join(' ');
}

function writeTail(values: Values, marked: boolean): string {
  const parts = MESSAGE_KEYS.map((key) => values[key] ?? '');
  while (parts.at(-1) === '') parts.pop();
  const texts = [parts.length > 0 && (marked ? 'AV:' : '') + parts.join('|'), values.counterpartyName && `NP:${values.counterpartyName}`];
  const words = texts.some(Boolean) ? [values.specificSymbol ?? '0', ...texts] : [values.specificSymbol];
  return words.map((word) => (word ? ` ${word}` : '')).join('');
}

const ABO_ZERO_MISSING = defineRule('abo-zero-missing', {
  title: 'Symbol left out',
  sentence: 'The line has no {{symbol}} symbol, so the bank may misread what follows. Type the symbol, or fill its place with zeros.',
});

function missingZeros(values: Values, { demandsZeros }: ItemDialect): Fault[] {
  if (!values.bank) return [];
  const fault = (field: string, symbol: string, severity = error): Fault[] => [
    severity(ABO_ZERO_MISSING, { field, params: { symbol }, fix: { safe: false, action: 'rewrite-record' } }),
  ];
  if (!values.variableSymbol) return fault('variableSymbol', 'variable', demandsZeros ? error : warning);
  if (!values.constantSymbol && values.bank.length === 4) return fault('constantSymbol', 'constant');
  const message = MESSAGE_KEYS.find((key) => values[key]);
  return demandsZeros && message && !values.specificSymbol ? fault(message, 'specific') : [];
}

/** One order: its values set apart by spaces, then the message and the name. */
export const itemPart = (dialect: ItemDialect): PartCodec => ({
  dependsOn: ['orderType', 'clientAccount'],

  read(line, context) {
    const { head, tail } = readHead(line, context);
    const values = filled(readTail(tail, dialect), filled(head));
    return { values, faults: missingZeros(values, dialect) };
  },

  write(values, context, previous) {
    const changed = changedKeys(previous?.values ?? {}, values);
    if (previous && changed.length === 0) return previous.text;
    const tail = previous ? readHead(previous.text, context).tail : '';
    const keepsTail = previous && !changed.some((key) => TAIL_KEYS.includes(key));
    return writeHead(values, context) + (keepsTail ? tail : writeTail(values, dialect.marksMessage || tail.includes(' AV:')));
  },

  refuses({ key }, text) {
    if (key === 'counterpartyName') return undefined;
    const breaks = dialect.hasName ? /\||(?<=\s)NP:/ : dialect.marksMessage ? /\|/ : /\||^AV:/;
    // A bar in the last part displaces nothing, and that field's own rule reports it.
    const separator = (MESSAGE_KEYS.includes(key) ? breaks : /\s/).exec(key === MESSAGE_KEYS.at(-1) ? text.replaceAll('|', '') : text)?.[0];
    return separator ? error('holds-separator', { params: { separator }, marks: separator }) : undefined;
  },
});

import { error } from '../../model/finding';
import { filled, filledByPlace, lineFile } from '../../syntax/lines';
import type { Syntax } from '../../model/syntax';
import {
  BETWEEN_MESSAGES,
  breaksMessage,
  linesOf,
  linesTag,
  messageLines,
  repeatedTag,
  tagPart,
  textsOf,
  untrimmedLinesOf,
  type MessageOutline,
  type TagCodec,
} from '../../syntax/tags';
import type { TextOptions } from '../../syntax/text-file';
import { closingLine } from './fields';

// A statement marks an amount with C or D. Its field holds it with a sign instead.
const signed = (isDebit: boolean, number: string): string => (isDebit && number ? `-${number}` : number);
const markOf = (isDebit: boolean): string => (isDebit ? 'D' : 'C');

function unsigned(text: string): string {
  const number = text.replace(/^-/, '').replace('.', ',');
  return /^\d+$/.test(number) ? `${number},` : number;
}

/** A balance in `<key>Balance`, `<key>Date` and `<key>Currency`. `<key>Page` says that it only joins two pages. */
function balanceTag(key: string, number: string, options: readonly string[]): TagCodec {
  const keys = ['Balance', 'Date', 'Currency', 'Page'].map((suffix) => key + suffix);
  return {
    names: options.map((option) => number + option),
    keys,
    read([tag]) {
      const line = tag?.lines[0] ?? '';
      const [, mark, day, currency, figure = line] = /^([CD]) ?(\d{6}) ?([A-Z]{3})? ?(.*)$/.exec(line) ?? [];
      const texts = [signed(mark === 'D', figure), day, currency, tag?.name.endsWith('M') ? 'M' : ''];
      return { values: filledByPlace(keys, texts) };
    },
    write(values) {
      const [balance = '', day, currency, page] = textsOf(keys, values);
      const line = markOf(balance.startsWith('-')) + day + currency + unsigned(balance);
      return [{ name: number + (page || options[0]), lines: balance ? [line] : [] }];
    },
  };
}

const ENTRY = /^(\d{6}) ?(?:\d\d)??(\d{4})? *([RE]?)([CD])([A-Z]?) *([\d,.]+) *([A-Z][^/]{0,3})?(.*)$/;
const ENTRY_KEYS = [
  'valueDate',
  'bookingDate',
  'reversal',
  'fundsCode',
  'amount',
  'transactionType',
  'reference',
  'bankReference',
  'supplement',
];

const entryTag: TagCodec = {
  names: ['61'],
  keys: ENTRY_KEYS,
  read(tags) {
    const [line = '', ...more] = linesOf(tags);
    const [, valueDate, bookingDate, prefix, mark, fundsCode, number = line, transactionType, references = ''] = ENTRY.exec(line) ?? [];
    const [reference, ...ofBank] = references.split('//');
    const reversal = prefix === 'R' ? prefix : '';
    // The reversal of a credit takes money out of the account.
    const amount = signed(mark === (reversal ? 'C' : 'D'), number);
    const texts = { valueDate, bookingDate, reversal, fundsCode, amount, transactionType, reference };
    return { values: filled({ ...texts, bankReference: ofBank.join('//'), supplement: more.join(' ') }) };
  },
  write(values) {
    const [valueDate, bookingDate, reversal, fundsCode, amount = '', type = '', reference, ofBank, supplement = ''] = textsOf(
      ENTRY_KEYS,
      values,
    );
    const mark = reversal + markOf(amount.startsWith('-') !== Boolean(reversal));
    const line = [valueDate, bookingDate, mark, fundsCode, unsigned(amount), type.padEnd(4), reference, ofBank && `//${ofBank}`].join('');
    return [{ name: '61', lines: [line, supplement] }];
  },
};

/** Free text that keeps its lines. Some banks give each line a tag of its own. */
const textTag = (name: string, key: string): TagCodec => ({
  names: [name],
  keys: [key],
  repeats: true,
  read: (tags) => ({ values: filled({ [key]: untrimmedLinesOf(tags).join('\n') }) }),
  write: (values) => [{ name, lines: (values[key] ?? '').split('\n') }],
  refuses: (_key, text) => (text.split('\n').slice(1).some(breaksMessage) ? error('looks-like-tag') : undefined),
});

const ACCOUNT_KEYS = ['account', 'ownerBic'];

/** Only option P has a line for the holder's BIC. A bank's tag keeps its name until that line comes or goes. */
const accountTag: TagCodec = {
  ...linesTag(['25', '25P'], ...ACCOUNT_KEYS),
  write(values, [previous]) {
    const hasBic = Boolean(values.ownerBic);
    const kept = previous && linesOf([previous]).length > 1 === hasBic ? previous.name : undefined;
    return [{ name: kept ?? (hasBic ? '25P' : '25'), lines: textsOf(ACCOUNT_KEYS, values) }];
  },
};

const startOf: MessageOutline['startOf'] = (name, { part, next }) => {
  if (name === '61') return 'row';
  if (/^(62[FM]?|6[45]|90[CD])$/.test(name)) return part === 'groupEnd' ? undefined : 'groupEnd';
  // A time of day that is broken over two lines of details can look like the tag of a new statement.
  if (name === '20') return part !== 'row' || /^(21|25P?|NS)$/.test(next ?? '') ? 'group' : undefined;
  return /^60[FM]$/.test(name) ? (part === 'group' ? undefined : 'group') : name === '25' && part === 'groupEnd' ? 'group' : undefined;
};

const HEADER = [
  linesTag('20', 'statementReference'),
  linesTag('21', 'relatedReference'),
  accountTag,
  linesTag(['28C', '28'], 'statementNumber'),
  balanceTag('opening', '60', ['F', 'M', '']),
];
const FOOTER = [
  balanceTag('closing', '62', ['F', 'M', '']),
  balanceTag('available', '64', ['']),
  repeatedTag('65', 'forwardBalances'),
  textTag('86', 'summary'),
];

export const statementSyntax = (options: TextOptions): Syntax =>
  lineFile({
    ...options,
    ...messageLines({ opening: 'group', closing: 'groupEnd', firstTags: ['20'], startOf, stray: 'ignored' }),
    family: 'tags',
    splitAt: BETWEEN_MESSAGES,
    multiline: true,
    parts: {
      group: tagPart({ tags: HEADER, ignored: true, blocks: '940' }),
      row: tagPart({ tags: [entryTag, textTag('NS', 'bankFields'), textTag('86', 'details')], freeText: true }),
      groupEnd: tagPart({ tags: FOOTER, ignored: true, end: closingLine }),
    },
  });

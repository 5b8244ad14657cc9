import { error } from '../../model/finding';
import { filled, filledByPlace, lineFile } from '../../syntax/lines';
import type { Sample, Syntax } from '../../model/syntax';
import {
  BETWEEN_MESSAGES,
  breaksMessage,
  linesOf,
  linesTag,
  messageLines,
  messageTypeIn,
  repeatedTag,
  tagNamesIn,
  tagPart,
  textsOf,
  untrimmedLinesOf,
  type MessageStructure,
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

/** A program that wraps its lines may break a field anywhere. The lines are joined where only that makes the first one whole. */
function unbroken(lines: readonly string[], whole: RegExp): readonly string[] {
  const count = [1, 2, 3].find((length) => whole.test(lines.slice(0, length).join(''))) ?? 1;
  return [lines.slice(0, count).join(''), ...lines.slice(count)];
}

/** The one line of a field that ends in an amount, which may be broken too. */
function lineWithAmount(lines: readonly string[] = []): string {
  const joined = lines.join('');
  return /^[CD]?\d*[A-Z]{3}[CD]?\d+,\d{0,4}$/.test(joined) ? joined : (lines[0] ?? '');
}

/** A balance in `<key>Balance`, `<key>Date` and `<key>Currency`. `<key>Page` says that it only joins two pages. */
function balanceTag(key: string, number: string, options: readonly string[]): TagCodec {
  const keys = ['Balance', 'Date', 'Currency', 'Page'].map((suffix) => key + suffix);
  return {
    names: options.map((option) => number + option),
    keys,
    read([tag]) {
      const line = lineWithAmount(tag?.lines);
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
const WHOLE_ENTRY = /^\d{6}[\d ]*[RE]?[CD][A-Z]? *[\d,.]+ *[NSF][A-Z\d ]{3}/;
const ENTRY_KEYS = [
  'valueDate',
  'bookingDate',
  'reversal',
  'expected',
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
    const [line = '', ...more] = unbroken(linesOf(tags), WHOLE_ENTRY);
    const [, valueDate, bookingDate, prefix, mark, fundsCode, number = line, transactionType, references = ''] = ENTRY.exec(line) ?? [];
    const [reference, ...ofBank] = references.split('//');
    const [reversal, expected] = ['R', 'E'].map((letter) => (prefix === letter ? letter : ''));
    // The reversal of a credit takes money out of the account.
    const amount = signed(mark === (reversal ? 'C' : 'D'), number);
    const texts = { valueDate, bookingDate, reversal, expected, fundsCode, amount, transactionType, reference };
    return { values: filled({ ...texts, bankReference: ofBank.join('//'), supplement: more.join(' ') }) };
  },
  write(values) {
    const [valueDate, bookingDate, reversal, expected = '', fundsCode, amount = '', type = '', reference, ofBank, supplement = ''] =
      textsOf(ENTRY_KEYS, values);
    const mark = (expected || reversal) + markOf(amount.startsWith('-') !== (!expected && Boolean(reversal)));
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

const startOf: MessageStructure['startOf'] = (name, { part, next }) => {
  if (name === '61') return 'row';
  if (/^(62[FM]?|6[45]|90[CD])$/.test(name)) return part === 'groupEnd' ? undefined : 'groupEnd';
  // A time of day that is broken over two lines of details can look like the tag of a new statement.
  if (name === '20') return part !== 'row' || /^(21|25P?|NS)$/.test(next ?? '') ? 'group' : undefined;
  return /^(60[FM]|34F)$/.test(name)
    ? part === 'group'
      ? undefined
      : 'group'
    : name === '25' && part === 'groupEnd'
      ? 'group'
      : undefined;
};

/** One limit for both sides, or one marked D and then one marked C. */
const floorTag: TagCodec = {
  names: ['34F'],
  keys: ['currency', 'floor', 'creditFloor'],
  repeats: true,
  read(tags) {
    const [first, second] = tags.map(({ lines }) => /^([A-Z]{3})? *([CD])? *(.*)$/.exec(lineWithAmount(lines)));
    const [debit, credit] = first?.[2] === 'C' && second ? [second, first] : [first, second];
    return { values: filled({ currency: first?.[1], floor: debit?.[3], creditFloor: credit?.[3] }) };
  },
  write({ currency = '', floor = '', creditFloor }) {
    const limits = creditFloor ? [`D${unsigned(floor)}`, `C${unsigned(creditFloor)}`] : [unsigned(floor)];
    return limits.map((limit) => ({ name: '34F', lines: [currency + limit] }));
  },
};

/** Older reports have option 13, which lacks the zone. */
const timeTag: TagCodec = {
  names: ['13D', '13'],
  keys: ['reportDate', 'reportTime'],
  read(tags) {
    const line = linesOf(tags).join('');
    return { values: filled({ reportDate: line.slice(0, 6), reportTime: line.slice(6) }) };
  },
  write: ({ reportDate = '', reportTime = '' }, [previous]) => [{ name: previous?.name ?? '13D', lines: [reportDate + reportTime] }],
};

function totalTag(name: string, side: string): TagCodec {
  const keys = ['Count', 'Currency', 'Total'].map((suffix) => side + suffix);
  return {
    names: [name],
    keys,
    read: ([tag]) => ({ values: filledByPlace(keys, /^(?:(\d+) *([A-Z]{3}))? *(.*)$/.exec(lineWithAmount(tag?.lines))?.slice(1) ?? []) }),
    write(values) {
      const [count = '', currency, total = ''] = textsOf(keys, values);
      return [{ name, lines: total ? [count + currency + unsigned(total)] : [] }];
    },
  };
}

const HEADER = [
  linesTag('20', 'statementReference'),
  linesTag('21', 'relatedReference'),
  accountTag,
  linesTag(['28C', '28'], 'statementNumber'),
];

const syntaxOf =
  (type: string, opening: readonly TagCodec[], closing: readonly TagCodec[]) =>
  (options: TextOptions): Syntax =>
    lineFile({
      ...options,
      ...messageLines({ opening: 'group', closing: 'groupEnd', firstTags: ['20'], startOf, stray: 'ignored' }),
      family: 'tags',
      splitAt: BETWEEN_MESSAGES,
      multiline: true,
      parts: {
        group: tagPart({ tags: [...HEADER, ...opening], ignored: true, blocks: type }),
        row: tagPart({ tags: [entryTag, textTag('NS', 'bankFields'), textTag('86', 'details')], freeText: true }),
        groupEnd: tagPart({ tags: [...closing, textTag('86', 'summary')], ignored: true, end: closingLine }),
      },
    });

export const statementSyntax = syntaxOf(
  '940',
  [balanceTag('opening', '60', ['F', 'M', ''])],
  [balanceTag('closing', '62', ['F', 'M', '']), balanceTag('available', '64', ['']), repeatedTag('65', 'forwardBalances')],
);

export const reportSyntax = syntaxOf('942', [floorTag, timeTag], [totalTag('90D', 'debit'), totalTag('90C', 'credit')]);

/** A report has a floor limit, a time or totals where a statement has its balances. */
export function isInterimReport({ text, lines }: Sample): boolean {
  const names = tagNamesIn(lines);
  const hasAny = (...some: string[]): boolean => some.some((name) => names.has(name));
  if (hasAny('60F', '60M', '60', '62F', '62M', '62')) return false;
  return messageTypeIn(text) === '942' || (hasAny('25', '25P') && hasAny('34F', '13D', '13', '90D', '90C'));
}

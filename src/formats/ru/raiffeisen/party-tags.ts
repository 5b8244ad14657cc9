import { defineRule } from '../../../messages/define-rule';
import { numberedKeys } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { Values } from '../../../model/record';
import { filled, filledByPlace, type PartReading } from '../../../syntax/lines';
import { linesInto, linesOf, textsOf, untrimmedLinesOf, withTexts, type TagCodec } from '../../../syntax/tags';
import { brokenUp, decoded, encoded, inLinesOf, joined, lineFaults, refusesDivider, REWRITE, surplusLines, WIDTH } from './text';

const NUMBERED_WIDTH = WIDTH - 2;

const ELBRUS_REFERENCE_PLUS = defineRule('elbrus-reference-plus', {
  title: 'Plus in the reference',
  sentence: 'A plus before the reference tells the bank that the order is transliterated. Remove it, and set the transliteration instead.',
  concern: 'form',
});

/** A plus before the reference says that the order is transliterated. */
export const referenceTag: TagCodec = {
  names: ['20'],
  keys: ['reference', 'transliteration'],
  read(tags) {
    const [, plus, reference] = /^(\+?)(.*)$/.exec(linesOf(tags).join(' ')) ?? [];
    return { values: filled({ reference, transliteration: plus && 'RUR6' }) };
  },
  write: ({ reference = '', transliteration }) => [{ name: '20', lines: [(transliteration ? '+' : '') + reference] }],
  refuses: (key, text) => (key === 'reference' && text.startsWith('+') ? error(ELBRUS_REFERENCE_PLUS) : refusesDivider(key, text)),
};

const TAX_ID_KEYS = { payer: ['payerInn', 'payerKpp'], payee: ['payeeInn', 'payeeKpp'] };

function readTaxIds(party: keyof typeof TAX_ID_KEYS, line = ''): Values {
  const [, inn, kpp] = /^INN(.*?)(?:\.KPP(.+))?$/.exec(line.trim()) ?? [];
  return filledByPlace(TAX_ID_KEYS[party], [inn, kpp]);
}

const taxIdLine = (inn = '', kpp = ''): string => (inn || kpp ? `INN${inn}${kpp && `.KPP${kpp}`}` : '');

function readName(field: string, name: string, lines: readonly string[], width: number, max: number, order: Values): PartReading {
  const own = inLinesOf(width, lines);
  const text = decoded(joined(own), order);
  // A name that no breaking would fit is marked as too long.
  const faults = text.length > width * max ? [] : [...lineFaults(field, own, order), ...surplusLines(field, name, lines.length, max)];
  return { values: filledByPlace([field], [text]), faults: faults.slice(0, 1) };
}

const nameLines = (text: string, width: number, max: number): string[] => brokenUp(text, max, { widthOf: () => width, avoid: /^INN/ });

const ELBRUS_NUMBERED_LINES = defineRule('elbrus-numbered-lines', {
  title: 'Line without a number',
  sentence: 'Each line of field :50F: must start with 1/, 2/ or 3/. Check the {{field}}, and number the lines.',
});

function readNumberedPayer(lines: readonly string[], order: Values): PartReading {
  const numbered = (number: number): string[] => lines.flatMap((line) => (line.startsWith(`${number}/`) ? line.slice(2) : []));
  const names = numbered(1);
  const taxIds = /^INN\s*\d/.test(names[0] ?? '') ? names.shift() : undefined;
  const unnumbered = lines.filter((line) => !/^[1-3]\//.test(line));
  const { values, faults = [] } = readName('payerName', ':50F:', [...names, ...unnumbered], NUMBERED_WIDTH, 3, order);
  const [, payerCountry, town = ''] = /^(?:([A-Z]{2})(?:\/|$))?(.*)$/.exec(joined(inLinesOf(NUMBERED_WIDTH, numbered(3)))) ?? [];
  const street = inLinesOf(NUMBERED_WIDTH, numbered(2));
  const address = filled({ payerStreet: decoded(joined(street), order), payerCountry, payerTown: decoded(town, order) });
  const form = unnumbered.length > 0 ? [error(ELBRUS_NUMBERED_LINES, { field: 'payerName', fix: REWRITE })] : faults;
  const surplus = surplusLines('payerName', ':50F:', lines.length - (taxIds ? 1 : 0), 3);
  const ownFaults = [...[...form, ...surplus].slice(0, 1), ...lineFaults('payerStreet', street, order)];
  return { values: { ...readTaxIds('payer', taxIds), ...values, ...address }, faults: ownFaults };
}

function writeNumberedPayer(values: Values): string[] {
  const lines = (number: number, text: string, max: number): string[] =>
    nameLines(text, NUMBERED_WIDTH, max).map((line) => `${number}/${line}`);
  const place = [values.payerCountry, encoded(values.payerTown, values)].filter(Boolean).join('/');
  const address = [...lines(2, encoded(values.payerStreet, values), 1), ...lines(3, place, 1)];
  const taxIds = taxIdLine(values.payerInn, values.payerKpp);
  return [taxIds && `1/${taxIds}`, ...lines(1, encoded(values.payerName, values), 3 - address.length), ...address];
}

const PAYER_ADDRESS = ['payerStreet', 'payerCountry', 'payerTown'];

export const payerTag: TagCodec = {
  names: ['50K', '50F', '50A', '50'],
  keys: ['payerAccount', 'payerInn', 'payerKpp', 'payerName', 'payerForm', ...PAYER_ADDRESS, 'transliteration'],
  read(tags, order = {}) {
    const [name = '', lines] = [tags[0]?.name, untrimmedLinesOf(tags)];
    const payerAccount = /^\s*\//.test(lines[0] ?? '') ? lines.shift()?.trim().slice(1) : undefined;
    if (name === '50F') return withTexts(readNumberedPayer(lines, order), { payerAccount, payerForm: 'F' });
    const taxIds = readTaxIds('payer', /^\s*INN/.test(lines[0] ?? '') ? lines.shift() : undefined);
    const reading = withTexts(readName('payerName', ':50K:', lines, WIDTH, 3, order), { payerAccount, ...taxIds });
    return name === '50K' ? reading : { ...reading, faults: [wrongOption('payerAccount', name, ':50K: or :50F:')] };
  },
  write(values) {
    const account = values.payerAccount ? `/${values.payerAccount}` : '';
    if (values.payerForm || PAYER_ADDRESS.some((key) => values[key]))
      return [{ name: '50F', lines: [account, ...writeNumberedPayer(values)] }];
    const name = nameLines(encoded(values.payerName, values), WIDTH, 3);
    return [{ name: '50K', lines: [account, taxIdLine(values.payerInn, values.payerKpp), ...name] }];
  },
};

export const payeeTag: TagCodec = {
  names: ['59'],
  keys: ['payeeAccount', 'payeeInn', 'payeeKpp', 'payeeName', 'transliteration'],
  read(tags, order = {}) {
    const lines = untrimmedLinesOf(tags);
    const isTaxIds = (line = ''): boolean => /^\s*INN[^A-Za-z]/.test(line);
    // The bank takes a first line of any other length for a part of the name, unless the INN follows it.
    const hasAccount = /^\s*\/.{20}\s*$/.test(lines[0] ?? '') || (/^\s*\//.test(lines[0] ?? '') && isTaxIds(lines[1]));
    const payeeAccount = hasAccount ? lines.shift()?.trim().slice(1) : undefined;
    const taxIds = readTaxIds('payee', isTaxIds(lines[0]) ? lines.shift() : undefined);
    return withTexts(readName('payeeName', ':59:', lines, WIDTH, 4, order), { payeeAccount, ...taxIds });
  },
  write(values) {
    const taxIds = taxIdLine(values.payeeInn, values.payeeKpp === '0' ? '' : values.payeeKpp);
    const name = nameLines(encoded(values.payeeName, values), WIDTH, 4);
    return [{ name: '59', lines: [values.payeeAccount ? `/${values.payeeAccount}` : '', taxIds, ...name] }];
  },
};

const ELBRUS_OPTION = defineRule('elbrus-option', {
  title: 'Wrong form of field',
  sentence: 'The order has field {{name}}; {{bank}} takes only {{wanted}}. Check the {{field}}, and write the order in that form.',
  concern: 'form',
});

function wrongOption(field: string, name: string, wanted: string): Fault {
  return error(ELBRUS_OPTION, { field, params: { name: `:${name}:`, wanted }, fix: { ...REWRITE, safe: false } });
}

const ELBRUS_BIK_LINE = defineRule('elbrus-bik-line', {
  title: 'BIK not found',
  sentence: 'A bank’s field must start with “//RU” and the nine digits of its BIK. Give the {{field}} in that form.',
});

/** `//RU`, the BIK and perhaps the correspondent account, then a name that the bank does not read. */
export function bankTag(party: string, number: string): TagCodec {
  const [bik, correspondent, lineKeys] = [`${party}Bik`, `${party}Correspondent`, numberedKeys(`${party}Bank`, 4)];
  return {
    names: [...'DABC', ''].map((option) => number + option),
    keys: [bik, correspondent, ...lineKeys, 'transliteration'],
    read(tags, order = {}) {
      const [name = '', lines] = [tags[0]?.name, linesOf(tags)];
      const [codeLine, mark, code, account] = /^(\/\/RU|\/*[A-Z]{0,2}(?=\d))([^.]*)(?:\.(.*))?$/.exec(lines[0] ?? '') ?? [];
      const names = lines.slice(codeLine ? 1 : 0).map((line) => (name.endsWith('A') ? line : decoded(line, order)));
      const reading = withTexts(linesInto(lineKeys, names, name), { [bik]: code, [correspondent]: account });
      if (name !== `${number}D`) return { ...reading, faults: [wrongOption(bik, name, `:${number}D:`)] };
      return mark === '//RU' && code
        ? reading
        : { ...reading, faults: [error(ELBRUS_BIK_LINE, { field: bik, fix: code ? REWRITE : undefined })] };
    },
    write(values) {
      const codeLine =
        values[bik] || values[correspondent] ? `//RU${[values[bik] ?? '', values[correspondent] ?? []].flat().join('.')}` : '';
      return [{ name: `${number}D`, lines: [codeLine, ...textsOf(lineKeys, values).map((line) => encoded(line, values))] }];
    },
  };
}

import { defineRule } from '../../messages/define-rule';
import { numberedKeys, optional, type Fields } from '../../model/field';
import { error } from '../../model/finding';
import type { RoleCodec } from '../../model/layout';
import { partyRole, type Party, type Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { fieldRule, rowRule, type RecordRule } from '../../model/rule';
import { wrapLines } from '../../rules/codecs';
import { isCountry } from '../../rules/countries';
import { isIban } from '../../rules/iban';
import { account, bic, code, compact, text } from '../../rules/types';
import { linesInto, linesOf, textsOf, withTexts, type TagCodec } from '../../syntax/tags';
import { barredWith, plainStart } from './fields';
import { instructionsOf } from './instructions';
import {
  isPartyIdentifier,
  misplacedLine,
  optionLacks,
  startsWithCountry,
  SWIFT_NUMBERED_COUNTRY,
  SWIFT_NUMBERED_ORDER,
  SWIFT_PATTERN,
  unlike,
} from './options';

/** A payer or a payee: an account, then a BIC, or four lines that are free or (in option F) numbered. */
export interface Customer {
  keys: { account: string; identifier: string; bic: string; name: string; form: string; address: readonly string[] };
  fields: Fields;
  tag: TagCodec;
  rules: RecordRule[];
}

interface CustomerTags {
  free: string;
  byBic: string;
  numbered: string;
}

const NUMBERED = 'F';

const SWIFT_ACCOUNT_AS_NAME = defineRule('swift-account-as-name', {
  title: 'Account in place of the name',
  sentence: 'The {{field}} is an IBAN. Without a slash before it, the bank reads it as a name. Move it to the account.',
});

const SWIFT_NUMBERED_LINE = defineRule('swift-numbered-line', {
  title: 'Line without its number',
  sentence:
    'In option F the name follows 1/, the street 2/, and the country and town 3/, as in 3/DE/Berlin. Number the {{field}} that way.',
  concern: 'form',
});

const identifierFits = fieldRule(SWIFT_PATTERN, 'error', (identifier) => !isPartyIdentifier(identifier) && unlike('CUST/DE/Bank/12345'));

export function customer(key: string, owner: string, names: CustomerTags): Customer {
  const address = numberedKeys(`${key}Address`, 3);
  const keys = {
    account: `${key}Account`,
    identifier: `${key}Identifier`,
    bic: `${key}Bic`,
    name: `${key}Name`,
    form: `${key}Form`,
    address,
  };
  const lineKeys = [keys.name, ...address];
  const [anyOption, isPayer] = [`:${names.free.slice(0, 2)}a:`, names.numbered === '50F'];
  const isNumbered = (row: Row): boolean => row.value(keys.form) === NUMBERED;
  const nameFits = fieldRule('too-long', 'error', ({ length }, row) => isNumbered(row) && length > 33 && { params: { length, max: 33 } });
  const nameIsNoAccount = fieldRule(SWIFT_ACCOUNT_AS_NAME, 'error', (name, row) => {
    if (row.has(keys.account) || !isIban(compact(name))) return false;
    const movedUp = lineKeys.map((line, index) => [line, address[index] ? row.value(address[index]) : '']);
    return { fix: { safe: false, values: { ...Object.fromEntries(movedUp), [keys.account]: compact(name) } } };
  });
  const lineIsNumbered = fieldRule(SWIFT_NUMBERED_LINE, 'error', (line, row) => {
    return isNumbered(row) && (!/^[1-8]\/./.test(line) || (line.startsWith('3/') && line[4] === '/' && !isCountry(line.slice(2, 4))));
  });

  // prettier-ignore
  const fields: Fields = {
    [keys.account]: optional(`${owner} account`, anyOption, account()),
    [keys.name]:    optional(`${owner} name`, anyOption, text(35), { rules: [plainStart, nameFits, nameIsNoAccount] }),
    ...Object.fromEntries(address.map((line, index) => [line, optional(`${owner} address ${index + 1}`, anyOption, text(35), { rules: [plainStart, lineIsNumbered] })])),
    [keys.bic]:     optional(`${owner} own BIC`, `:${names.byBic}:`, bic()),
    [keys.form]:    optional(`${owner} address form`, `:${names.numbered}:`, code({ [NUMBERED]: 'Numbered lines' })),
    ...(isPayer && { [keys.identifier]: optional(`${owner} identifier`, `:${names.numbered}:`, text(35), { rules: [identifierFits] }) }),
  };

  const tag: TagCodec = {
    names: Object.values(names),
    keys: Object.keys(fields),
    read(tags) {
      const [name = '', lines] = [tags[0]?.name, linesOf(tags)];
      const numbered = name === names.numbered;
      const texts = {
        [keys.account]: lines[0]?.startsWith('/') ? lines.shift()?.slice(1) : undefined,
        [keys.identifier]: numbered && isPayer && /^[A-Z]{4}\//.test(lines[0] ?? '') ? lines.shift() : undefined,
        [keys.bic]: name === names.byBic ? lines.shift() : undefined,
        [keys.form]: numbered ? NUMBERED : undefined,
      };
      const unnumbered = numbered && lines.length > 0 && !lines[0]?.startsWith('1/');
      if (numbered && !unnumbered) lines[0] = lines[0]?.slice(2) ?? '';
      const { values, faults = [] } = withTexts(linesInto(lineKeys, lines, name), texts);
      if (tags.length > 1) return { values, faults: [error('repeated-field', { field: address.at(-1), params: { name: anyOption } })] };
      if (name === names.byBic && !values[keys.bic]) return { values, faults: [optionLacks(name, keys.bic), ...faults] };
      const fix = { safe: false, action: 'rewrite-record' } as const;
      return { values, faults: unnumbered ? [error(SWIFT_NUMBERED_LINE, { field: keys.name, fix }), ...faults] : faults };
    },
    write(values) {
      const [number, identifier = '', ownBic = '', name = ''] = textsOf([keys.account, keys.identifier, keys.bic, keys.name], values);
      const option = ownBic ? names.byBic : values[keys.form] || identifier ? names.numbered : names.free;
      const firstLine = name && option === names.numbered ? `1/${name}` : name;
      return [{ name: option, lines: [number ? `/${number}` : '', identifier, ownBic, firstLine, ...textsOf(address, values)] }];
    },
  };

  /** Nothing while a line has no number, which is said of that line. */
  const numberedLines = (row: Row): string[] | undefined => {
    const lines = isNumbered(row) ? address.map((line) => row.value(line)) : undefined;
    return lines?.every((line) => !line || /^[1-8]\/./.test(line)) ? lines : undefined;
  };

  const rules = [
    rowRule(SWIFT_NUMBERED_ORDER, 'error', undefined, (row) => {
      const lines = numberedLines(row);
      const field = lines && address[misplacedLine(lines, isPayer, isPayer && row.has(keys.identifier))];
      return field && { field };
    }),
    rowRule(SWIFT_NUMBERED_COUNTRY, 'error', undefined, (row) => {
      const lines = numberedLines(row);
      const place = lines?.findIndex((line) => line.startsWith('3/')) ?? -1;
      return lines && !startsWithCountry(lines[place] ?? '') && { field: address.at(place < 0 ? lines.indexOf('') : place) };
    }),
    barredWith(keys.bic, 'a name and address', (row) => row.has(keys.name)),
    ...(isPayer ? [barredWith(keys.identifier, 'an account', (row) => row.has(keys.account))] : []),
  ];
  return { keys, fields, tag, rules };
}

export const namedCustomer = ({ keys }: Customer): RecordRule =>
  rowRule('required', 'error', keys.name, (row) => !row.has(keys.name) && !row.has(keys.bic));

const paysByCheque = (row: Row): boolean => instructionsOf(row).includes('CHQB');

export const payeeHasAccount = ({ keys }: Customer): RecordRule[] => [
  barredWith(keys.account, 'the code CHQB, which pays by cheque', paysByCheque),
  rowRule(
    'expected',
    'warning',
    keys.account,
    (row) => !row.has(keys.account) && !paysByCheque(row) && !isIban(compact(row.value(keys.name))),
  ),
];

function readCustomer(party: Party, { keys }: Customer, row: Row): Payment {
  const [name, lines] = [row.value(keys.name), keys.address.map((key) => row.value(key)).filter(Boolean)];
  const own = { [`${party}.account`]: row.value(keys.account), [`${party}.name`]: name };
  if (row.value(keys.form) !== NUMBERED) return { ...own, [`${party}.address`]: lines.join('\n') };
  const numbered = (number: number): string[] => lines.flatMap((line) => (line.startsWith(`${number}/`) ? line.slice(2) : []));
  const [, country, town] = /^(?:([A-Z]{2})(?:\/|$))?(.*)$/.exec(numbered(3).join(' ')) ?? [];
  return {
    ...own,
    [`${party}.name`]: [name, ...numbered(1)].join(' '),
    [`${party}.address`]: [...numbered(2), town, country].filter(Boolean).join('\n'),
    [`${party}.country`]: country,
  };
}

/** A long name runs on into the lines that the address leaves free, as banks read it. */
function linesFor(name: string, address: string): string[] {
  const [addressLines, nameLines] = [wrapLines(address, 35, 3).filter(Boolean), wrapLines(name, 35, 4)];
  return nameLines.length + addressLines.length <= 4 ? [...nameLines, ...addressLines] : [name, ...addressLines];
}

/** The party is written as `usual`, and read from `other` where a row has that. */
export const customerRoles = (party: Party, usual: Customer, other?: Customer): RoleCodec => ({
  roles: (['account', 'name', 'address', 'country'] as const).map((fact) => partyRole(party, fact)),
  keys: [usual, other].flatMap((given) => (given ? [given.keys.account, given.keys.name, ...given.keys.address, given.keys.form] : [])),
  read: (row) => readCustomer(party, other && (row.has(other.keys.account) || row.has(other.keys.name)) ? other : usual, row),
  write(payment) {
    const { keys } = usual;
    const [address = '', country] = [payment[`${party}.address`], payment[`${party}.country`]];
    const lacksCountry = address && country && address.split(/[\s,]/).at(-1) !== country;
    const lines = linesFor(payment[`${party}.name`] ?? '', lacksCountry ? `${address} ${country}` : address);
    return {
      [keys.account]: payment[`${party}.account`],
      ...Object.fromEntries([keys.name, ...keys.address].map((key, index) => [key, lines[index]])),
    };
  },
});

import { defineRule } from '../../messages/define-rule';
import { optional, type FieldSpec, type FieldType } from '../../model/field';
import { error, safeFix, warning, type Fault, type FaultDetails, type RuleId } from '../../model/finding';
import { recordsOf, type Layout, type RoleCodec, type TableChoices, type TableReading } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, twinOf, type Party, type Role } from '../../model/payment';
import { fileRule, type RecordRule } from '../../model/rule';
import { roleLabel } from '../../messages/roles';
import { bankWithCode } from '../../rules/banks';
import { countryNamed } from '../../rules/countries';
import { ibanFault, isIban, looksLikeIban } from '../../rules/iban';
import { isTerm, termMeant, valuesOfTerm } from '../../rules/terms';
import { compact, digits } from '../../rules/types';
import { cellType, currencyInCell } from './cells';
import { matchColumns, type Match } from './columns';
import { holds, isPolishAccount, type Column } from './content';
import { keyAt, kindOfRole, totalOrFirstOf } from './rival-columns';
import { columnsOf } from './grid';
import { bare, currencyInHeading, isAccountPrefix, namesPayee } from './headings';
import type { FoundTable, TableKind } from './kinds';

const SAMPLES = 3;

/** People space out accounts and codes, and write currencies and countries as they say them. */
function tidierFor(fact: string, isParty: boolean): ((text: string) => string) | undefined {
  if (isParty && ACCOUNT_FACTS.some((account) => account === fact))
    return (text) => (looksLikeIban(text) ? compact(text) : text.replace(/^'|\s/g, ''));
  if (fact === 'bank') return (text) => text.replace(/^'|[\s-]/g, '').replace(/^\/*(?:[A-Z]{2}|ABA|BSB)(?=\d+$)/, '');
  if (fact === 'bic') return compact;
  if (fact === 'currency') return (text) => (text.length <= 4 && currencyInCell(text)) || text;
  return fact === 'country' ? (text) => countryNamed(compact(text)) ?? text : undefined;
}

const NOT_UNDERSTOOD = defineRule('not-understood', {
  title: 'Value not understood',
  sentence: 'The {{field}} is “{{value}}”, which is not understood. Type one of {{values}}.',
});

/** A word for one of a role's few values reads as that value. Any other is an error, and never a default. */
function termType(role: Role, plain: FieldType): FieldType {
  return {
    ...plain,
    read: (text, row) => termMeant(role, text) ?? plain.read(text, row),
    check: (text) => (termMeant(role, text) ? undefined : error(NOT_UNDERSTOOD, { params: { values: valuesOfTerm(role).join(', ') } })),
  };
}

const POLISH_ACCOUNT = defineRule('polish-account', {
  title: 'Account cannot exist',
  sentence: 'This Polish account number cannot exist: its check digits do not match, so a digit is wrong. Compare it with the original.',
});

function accountFault(text: string): Fault | undefined {
  if (looksLikeIban(text)) return ibanFault(compact(text));
  return isPolishAccount(text) && !isIban(`PL${compact(text)}`) ? error(POLISH_ACCOUNT) : undefined;
}

export function ownColumn(kind: TableKind, label: string, name: string, role: Role | undefined): FieldSpec {
  const partyFact = role && partyFactOf(role)?.[1];
  const fact = partyFact ?? role ?? '';
  const plain = cellType({ kind: kindOfRole(role) }, kind.guarded);
  if (role && isTerm(role)) return optional(label, name, termType(role, plain), { role });
  const tidy = tidierFor(fact, partyFact !== undefined);
  const type: FieldType = tidy
    ? {
        ...plain,
        read: (text, row) => tidy(plain.read(text, row) ?? text),
        check: (text, row) => plain.check(text, row) ?? accountFault(text),
      }
    : plain;
  return optional(label, name, type, { role });
}

const ZERO_RESTORED = defineRule('zero-restored', {
  title: 'Leading zero restored',
  sentence: 'The bank code {{value}} is read as {{code}}, since a spreadsheet drops a zero at the start.',
});

/** Czech and Slovak bank codes have four digits, and a spreadsheet drops the zero that most of them start with. */
function withLeadingZero(type: FieldType, country: string): FieldType {
  const restored = (text: string): string | undefined =>
    /^\d{3}$/.test(text) && bankWithCode(country, `0${text}`) ? `0${text}` : undefined;
  return {
    ...type,
    read: (text, row) => restored(text) ?? type.read(text, row),
    check(text, row) {
      const code = restored(text);
      return code ? warning(ZERO_RESTORED, { params: { code }, fix: safeFix(code) }) : type.check(text, row);
    },
  };
}

/** There is no list of sort codes to tell that a short one lost a zero and not another digit, so it is left to the user. */
const withSixDigits = (type: FieldType): FieldType => ({
  ...type,
  check(text, row) {
    const code = type.read(text, row) ?? '';
    return /^\d{4,5}$/.test(code) ? digits(6, { exact: true }).check(code, row) : type.check(text, row);
  },
});

/** An amount's own sign states its currency, unless a column does. */
const currencyBySign = (amountKey: string, currencyKey: string): RoleCodec => ({
  roles: ['currency'],
  keys: [],
  read: (row) => ({ currency: row.has(currencyKey) ? undefined : currencyInCell(row.text(amountKey)) }),
  write: () => ({}),
});

const withPrefix = (prefixKey: string, accountKey: string, role: Role): RoleCodec => ({
  roles: [role],
  keys: [accountKey, prefixKey],
  read(row) {
    const [prefix, account] = [row.value(prefixKey), row.value(accountKey)];
    return { [role]: /[1-9]/.test(prefix) && /^\d+(\/|$)/.test(account) ? `${prefix}-${account}` : account };
  },
  write(payment) {
    const [, prefix, account] = /^(?:(\d+)-)?(.*)$/.exec(payment[role] ?? '') ?? [];
    return { [prefixKey]: prefix, [accountKey]: account };
  },
});

/** A name in parts is otherwise joined with the surname first, which is not how it is written in Britain, Germany or Poland. */
const givenNameFirst = (named: (role: Role) => Role): RoleCodec => ({
  roles: [named('creditor.name')],
  keys: [],
  read(row) {
    const parts = (['firstName', 'middleName', 'surname'] as const).map((fact) => row.role(named(`creditor.${fact}`)));
    return { [named('creditor.name')]: parts.filter(Boolean).join(' ') };
  },
  write: () => ({}),
});

const COUNTRY_BY_HEADING: readonly (readonly [RegExp, string])[] = [
  [/sort ?code/, 'GB'],
  [/мфо|код банку/, 'UA'],
  [/бик/, 'RU'],
];

/** Whose national accounts the table has, as far as its bank codes show. */
function countryOf(columns: readonly Column[], matches: readonly Match[]): string | undefined {
  const stating = (fact: string): Column[] => columns.filter((_, index) => partyFactOf(matches[index]?.role ?? '')?.[1] === fact);
  const named = COUNTRY_BY_HEADING.find(([pattern]) => stating('bank').some(({ heading }) => pattern.test(bare(heading))));
  if (named) return named[1];
  const has = (fact: string, form: RegExp): boolean => stating(fact).some((column) => holds(column, (cell) => form.test(cell)));
  if (has('bank', /^\d\d-?\d\d-?\d\d$/) && has('account', /^\d{7,8}$/) && stating('bic').length === 0) return 'GB';
  const codes = [
    ...stating('account').flatMap(({ cells }) => cells.flatMap((cell) => /\/ ?(\d{4})$/.exec(cell)?.[1] ?? [])),
    ...stating('bank').flatMap(({ cells }) => cells.filter((cell) => /^\d{3,4}$/.test(cell)).map((cell) => cell.padStart(4, '0'))),
  ];
  const [czech = 0, slovak = 0] = ['CZ', 'SK'].map((country) => codes.filter((code) => bankWithCode(country, code)).length);
  return czech + slovak === 0 ? undefined : slovak > czech ? 'SK' : 'CZ';
}

/**
 * A column that is headed "Account" is matched as the payee's, and in a direct debit it is still the other party's. Only where the
 * headings tell the debited side from the credited one do the parties go by the direction.
 */
function partyNaming(columns: readonly Column[], matches: readonly Match[]): (role: Role) => Role {
  const accountOf = (party: Party): Column | undefined =>
    columns.find((_, index) => ACCOUNT_FACTS.some((fact) => matches[index]?.role === partyRole(party, fact)));
  const [debited, credited] = [accountOf('debtor'), accountOf('creditor')];
  if (debited && (!credited || namesPayee(credited.heading))) return (role) => role;
  return (role) => {
    const [party, fact] = partyFactOf(role) ?? [];
    return (party === 'debtor' || party === 'creditor') && fact ? partyRole(twinOf(party, false), fact) : role;
  };
}

/** Mandates, or an amount "to collect", make a list of direct debits of one that has no column to say so. */
const collects = (columns: readonly Column[], matches: readonly Match[]): boolean =>
  matches.every(({ role }) => role !== 'type') &&
  matches.some(
    ({ role }, index) => role === 'mandate.id' || (role && /^(dd|direct debit) |collect/.test(bare(columns[index]?.heading ?? ''))),
  );

const doubt = (id: RuleId, details: FaultDetails): RecordRule => fileRule(id, 'warning', undefined, () => details);

const COLUMN_HIDDEN = defineRule('column-hidden', {
  title: 'Hidden column read',
  sentence: 'The column “{{heading}}” is hidden in the sheet, and is read as “{{role}}”. Confirm that, or choose what it holds.',
});

const COLUMN_GUESSED = defineRule('column-guessed', {
  title: 'Column matched by its values',
  sentence: 'Judging by its values, the column “{{heading}}” is read as “{{role}}”. Confirm that, or choose what it holds.',
});

const COLUMN_CONTESTED = defineRule('column-contested', {
  title: 'Two columns fit',
  sentence: 'The column “{{heading}}” ({{own}}) is read as “{{role}}”. It could be {{rivals}} instead. Choose the right one.',
  concern: 'form',
});

const OTHER_SHEETS = defineRule('other-sheets', {
  title: 'More than one sheet',
  sentence: 'Only the sheet “{{sheet}}” is read; there is a table in {{others}} too. Choose the right sheet.',
});

/** What was decided for the user on thin evidence, and they have not confirmed. */
function doubtsAbout(
  found: FoundTable,
  columns: readonly Column[],
  matches: readonly Match[],
  chosen: TableChoices['roles'] = {},
): RecordRule[] {
  const { hidden = [] } = found;
  const aboutColumns = matches.flatMap(({ role, guessed, rivals = [] }, index) => {
    const params = { heading: columns[index]?.heading ?? '', role: role ? roleLabel(role) : '' };
    if (role && rivals.length === 0 && hidden.includes(index) && !Object.hasOwn(chosen, params.heading))
      return doubt(COLUMN_HIDDEN, { params });
    if (!role || rivals.length === 0) return guessed ? doubt(COLUMN_GUESSED, { params }) : [];
    return fileRule(COLUMN_CONTESTED, 'warning', undefined, (file) => {
      const outcome = (heading: string): string =>
        totalOrFirstOf(file, keyAt(columns.findIndex((column) => column.heading === heading)), heading, role);
      return {
        params: { ...params, own: outcome(params.heading), rivals: rivals.map((rival) => `“${rival}” (${outcome(rival)})`).join(', ') },
      };
    });
  });
  return [
    ...aboutColumns,
    ...(found.rivals.length > 0 ? [doubt(OTHER_SHEETS, { params: { sheet: found.sheet ?? '', others: found.rivals.join(', ') } })] : []),
  ];
}

/** A table that the user made, with its columns matched to roles. */
export function ownTable(
  kind: TableKind,
  found: FoundTable,
  chosen: TableChoices['roles'],
): Partial<Layout> & Pick<Layout, 'records'> & { reading: TableReading } {
  const columns = columnsOf(found, found.width).map((column, index) => ({
    ...column,
    isHidden: found.hidden?.includes(index),
    byRow: found.rows.map((cells) => cells[index] ?? ''),
  }));
  const matches = matchColumns(columns, chosen);
  const keyOf = (role: Role): string => keyAt(matches.findIndex((match) => match.role === role));
  const named = partyNaming(columns, matches);
  const row = Object.fromEntries(
    columns.map(({ heading }, index) => {
      const role = matches[index]?.role;
      return [keyAt(index), ownColumn(kind, heading, found.headings[index] ?? '', role && named(role))];
    }),
  );
  const country = countryOf(columns, matches);
  for (const field of Object.values(row)) {
    if ((country === 'CZ' || country === 'SK') && field.role?.endsWith('.bank')) field.type = withLeadingZero(field.type, country);
    if (country === 'GB' && field.role?.endsWith('.bank')) field.type = withSixDigits(field.type);
  }
  const prefixAt = columns.findIndex(({ heading }, index) => isAccountPrefix(heading) && !matches[index]?.role);
  const [name, firstName, surname] = (['name', 'firstName', 'surname'] as const).map((fact) => row[keyOf(`creditor.${fact}`)]?.label);
  const startsWithGivenName = !name && firstName && surname && (country === 'GB' || /forename|vorname|imie/.test(bare(firstName)));
  const currency = currencyInHeading(row[keyOf('amount')]?.label ?? '');
  return {
    syntax: found.syntax(true),
    records: { row },
    country,
    implies: { ...(currency && { currency }), ...(collects(columns, matches) && { type: 'debit' }) },
    codecs: [
      ...(prefixAt >= 0 && row[keyOf('creditor.account')]
        ? [withPrefix(keyAt(prefixAt), keyOf('creditor.account'), named('creditor.account'))]
        : []),
      ...(startsWithGivenName ? [givenNameFirst(named)] : []),
    ],
    rules: doubtsAbout(found, columns, matches, chosen),
    reading: {
      sheets: found.sheets,
      sheet: found.sheet,
      columns: columns.map(({ heading, cells }, index) => ({
        heading,
        role: matches[index]?.role,
        ...(matches[index]?.rivals?.length && { rivals: matches[index].rivals }),
        samples: [...new Set(cells)].slice(0, SAMPLES),
      })),
    },
  };
}

/** What a table's amounts say about their currency. A sign on every one of them holds for an amount that is typed later too. */
export function currencyOfAmounts(layout: Layout, cellsIn: (key: string) => ReadonlySet<string>): Pick<Layout, 'implies' | 'codecs'> {
  const { row } = recordsOf(layout);
  const keyOf = (role: Role): string => Object.keys(row).find((key) => row[key]?.role === role) ?? '';
  const named = new Set(Array.from(cellsIn(keyOf('amount')), currencyInCell));
  const [currency] = named;
  if (named.size <= 1 && !currency) return {};
  return {
    codecs: [...(layout.codecs ?? []), currencyBySign(keyOf('amount'), keyOf('currency'))],
    implies: named.size === 1 ? { currency, ...layout.implies } : layout.implies,
  };
}

import { optional, type FieldKind, type FieldSpec, type FieldType } from '../../model/field';
import { error, safeFix, warning, type FaultDetails, type RuleId } from '../../model/finding';
import { recordsOf, type Layout, type RoleCodec, type TableChoices, type TableReading } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, twinOf, type Party, type Role } from '../../model/payment';
import { fileRule, type RecordRule } from '../../model/rule';
import { roleLabel } from '../../messages/roles';
import { bankWithCode } from '../../rules/banks';
import { countryNamed } from '../../rules/countries';
import { ibanFault, looksLikeIban } from '../../rules/iban';
import { isTerm, termMeant, valuesOfTerm } from '../../rules/terms';
import { compact, digits } from '../../rules/types';
import { cellType, currencyInCell } from './cells';
import { matchColumns, type Column, type Match } from './columns';
import { columnsOf } from './grid';
import { bare, currencyInHeading, isAccountPrefix, namesPayee } from './headings';
import type { FoundTable, TableKind } from './kinds';

const SAMPLES = 3;
const keyAt = (index: number): string => `column${index + 1}`;

function kindOf(fact: string): FieldKind {
  if (fact === 'amount') return 'amount';
  if (/^(date|valueDate|birthDate|mandate\.signed)$/.test(fact)) return 'date';
  return /^(account|iban|number|bank|bic|taxId|staffNumber|symbol\..*)$/.test(fact) ? 'identifier' : 'text';
}

/** People space out accounts and codes, and write currencies and countries as they say them. */
function tidierFor(fact: string, isParty: boolean): ((text: string) => string) | undefined {
  if (isParty && ACCOUNT_FACTS.some((account) => account === fact))
    return (text) => (looksLikeIban(text) ? compact(text) : text.replace(/^'|\s/g, ''));
  if (fact === 'bank') return (text) => text.replace(/^'|[\s-]/g, '');
  if (fact === 'bic') return compact;
  if (fact === 'currency') return (text) => (text.length <= 4 && currencyInCell(text)) || text;
  return fact === 'country' ? (text) => countryNamed(compact(text)) ?? text : undefined;
}

/** A word for one of a role's few values reads as that value. Any other is an error, and never a default. */
function termType(role: Role, plain: FieldType): FieldType {
  return {
    ...plain,
    read: (text, row) => termMeant(role, text) ?? plain.read(text, row),
    check: (text) => (termMeant(role, text) ? undefined : error('not-understood', { params: { values: valuesOfTerm(role).join(', ') } })),
  };
}

export function ownColumn(kind: TableKind, label: string, name: string, role: Role | undefined): FieldSpec {
  const partyFact = role && partyFactOf(role)?.[1];
  const fact = partyFact ?? role ?? '';
  const plain = cellType({ kind: kindOf(fact) }, kind.guarded);
  if (role && isTerm(role)) return optional(label, name, termType(role, plain), { role });
  const tidy = tidierFor(fact, partyFact !== undefined);
  const type: FieldType = tidy
    ? {
        ...plain,
        read: (text, row) => tidy(plain.read(text, row) ?? text),
        check: (text, row) => plain.check(text, row) ?? (looksLikeIban(text) ? ibanFault(compact(text)) : undefined),
      }
    : plain;
  return optional(label, name, type, { role });
}

/** Czech and Slovak bank codes have four digits, and a spreadsheet drops the zero that most of them start with. */
function withLeadingZero(type: FieldType, country: string): FieldType {
  const restored = (text: string): string | undefined =>
    /^\d{3}$/.test(text) && bankWithCode(country, `0${text}`) ? `0${text}` : undefined;
  return {
    ...type,
    read: (text, row) => restored(text) ?? type.read(text, row),
    check(text, row) {
      const code = restored(text);
      return code ? warning('zero-restored', { params: { code }, fix: safeFix(code) }) : type.check(text, row);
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

const doubt = (id: RuleId, details: FaultDetails): RecordRule => fileRule(id, 'warning', undefined, () => details);

/** What was decided for the user on thin evidence, and they have not confirmed. */
function doubtsAbout(found: FoundTable, columns: readonly Column[], matches: readonly Match[]): RecordRule[] {
  const aboutColumns = matches.flatMap(({ role, guessed, rival }, index) => {
    const params = { heading: columns[index]?.heading ?? '', role: role ? roleLabel(role) : '', rival: rival ?? '' };
    if (rival && /^amount$|\.account$/.test(role ?? '')) return doubt('column-contested', { params });
    return guessed ? doubt('column-guessed', { params }) : [];
  });
  return [
    ...aboutColumns,
    ...(found.rivals.length > 0 ? [doubt('other-sheets', { params: { sheet: found.sheet ?? '', others: found.rivals.join(', ') } })] : []),
  ];
}

/** A table that the user made, with its columns matched to roles. */
export function ownTable(
  kind: TableKind,
  found: FoundTable,
  chosen: TableChoices['roles'],
): Partial<Layout> & Pick<Layout, 'records'> & { reading: TableReading } {
  const columns = columnsOf(found, found.width);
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
  const currency = currencyInHeading(row[keyOf('amount')]?.label ?? '');
  return {
    syntax: found.syntax(true),
    records: { row },
    country,
    implies: currency ? { currency } : undefined,
    codecs:
      prefixAt >= 0 && row[keyOf('creditor.account')]
        ? [withPrefix(keyAt(prefixAt), keyOf('creditor.account'), named('creditor.account'))]
        : [],
    rules: doubtsAbout(found, columns, matches),
    reading: {
      sheets: found.sheets,
      sheet: found.sheet,
      columns: columns.map(({ heading, cells }, index) => ({
        heading,
        role: matches[index]?.role,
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

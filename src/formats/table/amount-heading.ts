// What the heading of a column of amounts says about its figures: their unit and their currency.
import { defineRule } from '../../messages/define-rule';
import type { Fields } from '../../model/field';
import type { Row } from '../../model/row';
import { fileRule, rowRule, type RecordRule } from '../../model/rule';
import { isCurrency } from '../../rules/currencies';
import { shareOf } from '../../rules/recognition';
import { currencyInCell } from './cells';
import { anyWord, bare, currencyInHeading } from './headings';

const MINOR_UNIT = anyWord(
  'cent|cents|ct|cts|eurocent*|euro cent*|centimes|pence|pennies|minor|smallest unit*|subunit*|kopeck*|kopek*|kopiyk*|centbetrag|rappen|haléř*|halíř*|halier*|hal|centech|centů|centy|centoch|centov|grosz*|gr|centach|bani|cenți|стотинк*|ст|цент|цента|центи|центы|центах|центов*|евроцент*|копій*|копе*|коп|тиын*',
);
/** "Per cent" is no unit, and "руб. коп." has both. */
const NOT_MINOR = /\b(per|and|und|a|si) (cent|pence|hal|bani)|\b(zl|kc|lei) (gr|hal|bani)|(руб|грн|лв)\S* (и |і )?(коп|ст)/;
const THOUSANDS = anyWord('thousand*|000|000s|keur|teur|tsd|tausend*|tis|tisíc*|tys|mii|хил|тис|тыс');

export function namesMinorUnit(heading: string): boolean {
  const text = bare(heading);
  const isPence = /\((in )?p\)|GBp|GBX/.test(heading);
  return (
    isPence || (!NOT_MINOR.test(text) && (text.search(MINOR_UNIT()) >= 0 || /(amount|amt|betrag) ?(in)?(cent|pence|minor)/.test(text)))
  );
}

/** Figures with decimals belie their heading. */
export const isInMinorUnits = (heading: string, cells: readonly string[]): boolean =>
  namesMinorUnit(heading) && shareOf(cells, (cell) => /[.,]\d{1,2}(?!\d)/.test(cell)) < 0.5;

const MINOR_UNITS_GUESSED = defineRule('minor-units-guessed', {
  title: 'Amounts read in minor units',
  sentence:
    'The column “{{heading}}” is read in minor units, such as cents, so that 1250 is 12.50. Confirm that, or open the table without that choice.',
});

const UNIT_IN_HEADING = defineRule('unit-in-heading', {
  title: 'Heading names another unit',
  sentence:
    'The heading “{{heading}}” names another unit, but its figures are read as written, in whole units of the currency. Check the amounts.',
});

/** `chosen` is the user's word on minor units. It may have been given for another column, where only that one names them. */
function doubtsAboutUnit(heading: string, headings: readonly string[], isMinor: boolean, chosen: boolean | undefined): RecordRule[] {
  const isInDoubt = isMinor
    ? !chosen || (!namesMinorUnit(heading) && headings.some(namesMinorUnit))
    : (namesMinorUnit(heading) && chosen === undefined) || bare(heading).search(THOUSANDS()) >= 0;
  return isInDoubt
    ? [fileRule(isMinor ? MINOR_UNITS_GUESSED : UNIT_IN_HEADING, 'warning', undefined, () => ({ params: { heading } }))]
    : [];
}

/** Tells whether a row's figure is in the heading's currency while the row would be paid in another. A figure's own sign beats the heading. */
export function otherCurrencyUnder(heading: string, key: string): (row: Row) => boolean {
  const named = currencyInHeading(heading);
  const isAnyDollar = heading.includes('$') && !/US/.test(heading);
  return (row) => {
    const stated = named ? row.role('currency') : '';
    if (!isCurrency(stated) || stated === named || !row.has(key) || currencyInCell(row.text(key)) === stated) return false;
    return !(isAnyDollar && named === 'USD' && /^(CA|AU|NZ|SG|HK)D$|^MXN$/.test(stated));
  };
}

const HEADING_CURRENCY = defineRule('heading-currency', {
  title: 'Two currencies',
  sentence:
    'The column “{{heading}}” is in {{shown}}, but the row’s currency is {{stated}}. Choose the column that has the amount in {{stated}}, or correct the currency.',
});

/** For a table of the user's own. */
export function amountHeadingRules(row: Fields, isMinor: boolean, chosen: boolean | undefined): RecordRule[] {
  const [key, amount] = Object.entries(row).find(([, { role }]) => role === 'amount') ?? [];
  if (!key || !amount) return [];
  const [heading, headings] = [amount.label, Object.values(row).map(({ label }) => label)];
  const [shown, isOther] = [currencyInHeading(heading), otherCurrencyUnder(heading, key)];
  const doubts = doubtsAboutUnit(heading, headings, isMinor, chosen);
  if (!shown) return doubts;
  return [
    ...doubts,
    rowRule(HEADING_CURRENCY, 'error', key, (own) => isOther(own) && { params: { heading, shown, stated: own.role('currency') } }),
  ];
}

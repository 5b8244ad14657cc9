// Some banks shuffle an account's sixteen digits into an "internal" order, and nothing in the file says so.
import type { FieldType } from '../../../model/field';
import type { Setting } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { isCzechAccount, parseCzechAccount } from '../../../rules/czech-accounts';
import { paddedAccount } from '../statements';

/** For each place in the internal order, the digit's place in the usual one. */
const USUAL_PLACES = [15, 13, 14, 11, 6, 7, 8, 9, 10, 12, 0, 1, 2, 3, 4, 5];
const INTERNAL_PLACES = USUAL_PLACES.map((_, place) => USUAL_PLACES.indexOf(place));
const SIXTEEN_DIGITS = /^\d{16}$/;

const rearranged = (text: string, places: readonly number[]): string =>
  SIXTEEN_DIGITS.test(text) ? places.map((place) => text[place]).join('') : text;
const isInternal = (row?: Row): boolean => row?.setting('accountOrder') === 'internal';
const inUsualOrder = (text: string, row: Row): string => (isInternal(row) ? rearranged(text, INTERNAL_PLACES) : text);

export const orderedAccount: FieldType = {
  ...paddedAccount,
  read: (text, row) => paddedAccount.read(inUsualOrder(text, row), row),
  check: (text, row) => paddedAccount.check(inUsualOrder(text, row), row),
  write(value, row) {
    const text = paddedAccount.write(value, row);
    return text && isInternal(row) ? rearranged(text, USUAL_PLACES) : text;
  },
};

function isSound(text: string): boolean {
  const account = parseCzechAccount(text);
  return account !== undefined && isCzechAccount(account);
}

export const accountOrder: Setting = {
  label: 'Digits of account numbers',
  choices: { usual: 'In their usual order', internal: 'In the bank’s internal order' },
  shownBy(file) {
    const texts = new Set([
      ...file.within('group').map((statement) => statement.text('clientAccount')),
      ...file.within('row').map((entry) => entry.text('account')),
    ]);
    const accounts = [...texts].filter((text) => SIXTEEN_DIGITS.test(text));
    const ifInternal = accounts.filter((text) => isSound(rearranged(text, INTERNAL_PLACES))).length;
    return ifInternal > accounts.filter(isSound).length && ifInternal > accounts.length / 2 ? 'internal' : undefined;
  },
};

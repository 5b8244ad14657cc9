// The check digits that a country's account numbers had before they were put into IBANs.
import { countrySpecs } from 'ibantools';
import { czechAccountIn, isCzechAccount } from './czech-accounts';
import { failsUkModulus } from './uk-modulus';

type Check = (bban: string) => boolean;

const weighted = (digits: string, weights: readonly number[]): number =>
  weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0);

const luhn: Check = (digits) =>
  [...digits].reverse().reduce((sum, digit, index) => sum + Number(index % 2 ? '0246813579'[Number(digit)] : digit), 0) % 10 === 0;

const ITALIAN_ODD = [1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24, 23];

const italian: Check = (bban) => {
  const values = Array.from(bban.slice(1), (character) => character.charCodeAt(0) - (character < 'A' ? 48 : 65));
  const sum = values.reduce((total, value, index) => total + (index % 2 ? value : (ITALIAN_ODD[value] ?? 0)), 0);
  return bban.charCodeAt(0) === 65 + (sum % 26);
};

const leaves =
  (rest: bigint): Check =>
  (bban) =>
    BigInt(bban) % 97n === rest;

/** Those that ibantools lacks. German banks have a method each, and Dutch ones no longer promise theirs. */
const CHECKS: Readonly<Record<string, Check>> = {
  AL: (bban) => weighted(bban, [9, 7, 3, 1, 9, 7, 3, 1]) % 10 === 0,
  FI: luhn,
  GB: (bban) => !failsUkModulus(bban.slice(4, 10), bban.slice(10)),
  IS: (bban) => weighted(bban.slice(12), [3, 2, 7, 6, 5, 4, 3, 2, 1]) % 11 === 0,
  IT: italian,
  SK: (bban) => isCzechAccount(czechAccountIn(`SK00${bban}`)),
  SM: italian,
  TL: leaves(1n),
  TN: leaves(0n),
  XK: leaves(1n),
};

/** For an IBAN of its country's form. */
export function failsNationalDigits(iban: string): boolean {
  const country = iban.slice(0, 2);
  const check = CHECKS[country] ?? countrySpecs[country]?.bban_validation_func;
  return check !== undefined && !check(iban.slice(4));
}

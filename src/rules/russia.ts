import { defineRule } from '../messages/define-rule';
import { fieldRule, type FieldRule } from '../model/rule';

const weightedSum = (digits: string, weightAt: (index: number) => number): number =>
  [...digits].reduce((sum, digit, index) => sum + Number(digit) * weightAt(index), 0);

const INN_WEIGHTS = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];

function checksAt(inn: string, place: number): boolean {
  const weights = INN_WEIGHTS.slice(-place);
  return (weightedSum(inn.slice(0, place), (index) => weights[index] ?? 0) % 11) % 10 === Number(inn[place]);
}

/** A company's number has 10 digits and a person's 12. A foreign company's code (KIO) has 5 and no check, and 0 stands for none. */
export function isInn(inn: string): boolean {
  if (inn.length === 10) return checksAt(inn, 9);
  return inn.length === 12 ? checksAt(inn, 10) && checksAt(inn, 11) : /^(0|\d{5})$/.test(inn);
}

export const isKpp = (kpp: string): boolean => /^(0|\d{4}[\dA-Z]{2}\d{3})$/.test(kpp);

/** Banks' codes start with 04, and those of the Treasury and the central bank's other clients with 00 to 02. */
export const isBik = (bik: string): boolean => /^(0[0-24]|[12]\d)\d{7}$/.test(bik);

/** The ninth digit of an account ties it to its bank. Treasury accounts follow another method, and pass. */
export function accountFitsBik(account: string, bik: string): boolean {
  if (account.startsWith('0') || account.startsWith('40102') || !bik.startsWith('04')) return true;
  const isCentralBank = /00[0-2]$/.test(bik);
  const keyed = (isCentralBank ? `0${bik.slice(4, 6)}` : bik.slice(6)) + account;
  return weightedSum(keyed, (index) => [7, 1, 3][index % 3] ?? 0) % 10 === 0;
}

const INN_CHECKSUM = defineRule('inn-checksum', {
  title: 'INN looks wrong',
  sentence:
    'The {{field}} is not a valid INN, which has 10 or 12 digits with matching check digits, or 5 for a foreign company. Compare it with the original.',
});

const KPP_FORM = defineRule('kpp-form', {
  title: 'Not a KPP',
  sentence:
    'The {{field}} must be 0 or have 9 characters: four digits, two digits or capitals, and three digits. Compare it with the original.',
});

const BIK_FORM = defineRule('bik-form', {
  title: 'BIK looks wrong',
  sentence: '“{{value}}” does not look like a Russian BIK; a bank’s BIK starts with 04. Compare it with the original.',
});

export const innChecksum: FieldRule = fieldRule(INN_CHECKSUM, 'warning', (inn) => !isInn(inn));
export const kppForm: FieldRule = fieldRule(KPP_FORM, 'error', (kpp) => !isKpp(kpp));
export const bikForm: FieldRule = fieldRule(BIK_FORM, 'warning', (bik) => !isBik(bik));

const RUSSIAN_ACCOUNT_KEY = defineRule('russian-account-key', {
  title: 'Account and BIK disagree',
  sentence: 'The check digit of the {{field}} does not match the BIK {{bik}}, so one of them probably has a wrong digit. Check both.',
});

export const accountKey = (bikKey: string): FieldRule =>
  fieldRule(RUSSIAN_ACCOUNT_KEY, 'warning', (account, row) => {
    const bik = row.value(bikKey);
    return isBik(bik) && !accountFitsBik(account, bik) && { params: { bik } };
  });

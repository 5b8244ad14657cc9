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

export const innChecksum: FieldRule = fieldRule('inn-checksum', 'warning', (inn) => !isInn(inn));
export const kppForm: FieldRule = fieldRule('kpp-form', 'error', (kpp) => !isKpp(kpp));
export const bikForm: FieldRule = fieldRule('bik-form', 'warning', (bik) => !isBik(bik));

export const accountKey = (bikKey: string): FieldRule =>
  fieldRule('russian-account-key', 'warning', (account, row) => {
    const bik = row.value(bikKey);
    return isBik(bik) && !accountFitsBik(account, bik) && { params: { bik } };
  });

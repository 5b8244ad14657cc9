/**
 * By country, the banks and national formats that the catalogue has, less those of closed banks. The first screen is drawn before the
 * catalogue is loaded, so `covered-banks.test.ts` holds the two together.
 */
export const COVERED: Readonly<Record<string, readonly string[]>> = {
  AT: ['Payment Services Austria'],
  AU: ['ABA'],
  BG: ['Bulgaria’s treasury', 'UBB'],
  CH: ['Swiss Payment Standards'],
  CZ: ['ABO', 'Česká spořitelna', 'ČSOB', 'Fio banka', 'Gemini', 'PPF banka', 'UniCredit Bank'],
  DE: ['Deutsche Kreditwirtschaft'],
  GB: ['Bacs', 'Bankline', 'Barclays', 'HSBC'],
  KZ: ['Citibank Kazakhstan'],
  PL: ['Elixir-O'],
  RO: ['ING Romania', 'UniCredit Romania'],
  RU: ['1C', 'Raiffeisenbank Russia'],
  UA: ['iBank 2 UA', 'iFOBS.eSalary'],
  US: ['Nacha'],
};

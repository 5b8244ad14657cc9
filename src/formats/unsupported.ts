/** Formats that a bank's document names without saying how they are laid out. */
export const UNSUPPORTED: readonly (readonly [bank: string, formats: string])[] = [
  ['Barclays', 'Sage, Pegasus SENIOR, BOBS-SEF, BOBS-SAGE'],
  ['Bulgarian budget payments', 'MT101, pacs.008, the paper forms'],
  ['ČSOB', 'TXT'],
  ['iBank 2 UA', 'NBU #99 rates, BBB, USB, USB-2, “bank-client”, BM RS, “DBF”'],
  ['iFOBS.eSalary', 'DBF and XML (eFOUR), 1C, XLS (Agricole)'],
  ['Raiffeisenbank ELBRUS', 'XML, CSV'],
  ['UBB', 'direct debits'],
];

import type { NeutralRow } from '../../../model/layout';
import type { Party } from '../../../model/payment';

/** Invented firms and people, for the layouts' examples. */
export type ExampleParty = Readonly<Record<'name' | 'taxId' | 'account' | 'bank', string>>;

export const CLIENT: ExampleParty = {
  name: 'ТОВ "Подільський млин"',
  taxId: '40273151',
  account: 'UA403003350000026008731904562',
  bank: '300335',
};
export const SUPPLIER: ExampleParty = {
  name: 'ПП "Зерно Придніпров\'я"',
  taxId: '35918463',
  account: 'UA663052990000026009615028374',
  bank: '305299',
};
export const TRADER: ExampleParty = {
  name: 'ФОП Ґудзь Євген Ілліч',
  taxId: '2975306186',
  account: 'UA763005280000000026002904417',
  bank: '300528',
};

export const EURO_ACCOUNT = 'UA403003350000026005731900978';
export const DOLLAR_ACCOUNT = 'UA733003350000026003731900840';
export const TRANSIT_ACCOUNT = 'UA523003350000000029004000733';

export const STAFF = [
  { name: 'Левицька Дарія Андріївна', taxId: '3158209471', account: 'UA423003350000026207558103927' },
  { name: 'Гаврилюк Остап Євгенович', taxId: '3284610530', account: 'UA283003350000026200558104611' },
] as const;

export const beforeIban = (someone: ExampleParty): ExampleParty => ({ ...someone, account: someone.account.slice(10).replace(/^0+/, '') });

export const inRole = (party: Party, someone: Partial<ExampleParty>): NeutralRow =>
  Object.fromEntries(Object.entries(someone).map(([fact, value]) => [`${party}.${fact}`, value]));

export const MILL_WORKS: NeutralRow = {
  'creditor.name': 'Taunus Siebtechnik GmbH',
  'creditor.account': 'DE64500700100418273600',
  'creditor.address': 'Lindenweg 4',
  'creditor.town': 'Oberursel',
  'creditor.country': 'DE',
  'creditor.bic': 'DEUTDEFFXXX',
  'creditor.bankName': 'DEUTSCHE BANK AG',
  'creditor.bankAddress': 'TAUNUSANLAGE 12',
  'creditor.bankCountry': 'DE',
  payeeBankTown: 'FRANKFURT AM MAIN',
};

export const LABORATORY: NeutralRow = {
  'creditor.name': 'Prairie Grain Labs Inc.',
  'creditor.account': '7305518264',
  'creditor.address': '210 Elm Street',
  'creditor.town': 'Wichita',
  'creditor.country': 'US',
  'creditor.bic': 'CITIUS33XXX',
  'creditor.bankName': 'CITIBANK N.A.',
  'creditor.bankAddress': '388 GREENWICH STREET',
  'creditor.bankCountry': 'US',
  payeeBankTown: 'NEW YORK',
};

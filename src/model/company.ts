import type { Day } from './day';
import type { NeutralRow, TableChoices, TableReading } from './layout';
import type { Amount } from './money';
import type { SavedPayment } from './saved-payment';

export interface CompanyAccount {
  /** An IBAN or a national number. */
  account: string;
  /** The bank's national code and its BIC, where the account does not tell them. */
  bank?: string;
  bic?: string;
  currency: string;
  /** The ids of the layouts that its bank takes, the preferred one first. */
  formats: readonly string[];
}

export const PAYEE_ACCOUNT_FACTS = ['account', 'bank', 'bic', 'bankCountry'] as const;
export const PAYEE_ADDRESS_FACTS = ['address', 'street', 'building', 'postcode', 'town', 'country'] as const;
export const PAYEE_FACTS = ['name', 'taxId', ...PAYEE_ACCOUNT_FACTS, ...PAYEE_ADDRESS_FACTS] as const;
export type PayeeFact = (typeof PAYEE_FACTS)[number];

/** One who has several accounts is listed once for each. */
export interface Payee extends Partial<Record<PayeeFact, string>> {
  name: string;
  /** The currency that this account is for. */
  currency?: string;
  /** The name under which the bank has confirmed the account. */
  confirmedName?: string;
}

/** An invoice or a credit note that a run has dealt with. */
export interface SettledItem {
  name: string;
  account: string;
  number: string;
  due: Day;
  currency: string;
  /** As its list had it. */
  open: Amount;
  settled: Amount;
  /** The place, among its run's payments, of the one that settled it. */
  payment?: number;
}

/** The bank files of one run or one export. */
export interface CompanySave {
  id: string;
  name: string;
  day: Day;
  /** The document that they were exported from. */
  batch?: string;
  payments: readonly SavedPayment[];
  /** Only a run has them. */
  items?: readonly SettledItem[];
}

/** As it stands in its file. */
export interface Company {
  version: 1;
  name: string;
  accounts: readonly CompanyAccount[];
  payees: readonly Payee[];
  /** To an export's questions and decisions, by layout. */
  answers: Readonly<Record<string, NeutralRow>>;
  /** What a table's columns hold, by `headingsOf` it. */
  tables: Readonly<Record<string, Pick<TableChoices, 'roles' | 'minorUnits'>>>;
  /** Oldest first. */
  history: readonly CompanySave[];
  /** Its runs make one payment a payee. */
  combine?: boolean;
}

export const emptyCompany = (name = ''): Company => ({ version: 1, name, accounts: [], payees: [], answers: {}, tables: {}, history: [] });

export const headingsOf = ({ columns }: TableReading): string => columns.map(({ heading }) => heading).join('\n');

/** What a company's own tables with these headings hold. Without headings, a table would pass for every other of its width. */
export const columnsKnownTo = ({ tables }: Company, table: TableReading): Company['tables'][string] | undefined =>
  table.headed && Object.hasOwn(tables, headingsOf(table)) ? tables[headingsOf(table)] : undefined;

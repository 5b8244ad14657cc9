import type { Day } from './day';
import type { Definition } from './definition';
import type { Edition } from './edition';
import type { EntryReader } from './entries';
import type { CharacterSet, Fields, FieldSpec } from './field';
import { isRole, type AccountForms, type Payment, type Role } from './payment';
import type { FileRecord, Level, Values } from './record';
import type { Row } from './row';
import type { LayoutRule, RecordRule } from './rule';
import type { Sample, Syntax } from './syntax';

export type Kind =
  | 'payments'
  | 'debits'
  | 'payroll'
  | 'beneficiaries'
  | 'templates'
  | 'employees'
  | 'fx'
  | 'rates'
  | 'statement'
  | 'status'
  | 'other'
  | 'any';

/** Both directions between fields and roles, where one role spans fields or one field packs several roles. */
export interface RoleCodec {
  roles: readonly Role[];
  keys: readonly string[];
  /** Use `row.value`, not `row.text`: the same codec reads the layout's exported table. */
  read(row: Row): Payment;
  /** Neutral values by field key. The payment has every form of each account that can be computed. */
  write(payment: Payment): Readonly<Record<string, string | undefined>>;
}

/** How the rules differ for one type of payment. A field's `rules` add to its own; the rest replaces, for checking only. */
export interface Variant {
  /** As it stands in a sentence: "a Bacs payment". */
  title: string;
  fields?: Readonly<Record<string, Partial<Pick<FieldSpec, 'need' | 'type' | 'rules' | 'characters'>>>>;
  characters?: CharacterSet | null;
  rules?: readonly RecordRule[];
}

/** Something that the bank configures and the file does not show. The first choice is the default. */
export interface Setting {
  label: string;
  choices: Readonly<Record<string, string>>;
  /** The rows whose payment depends on it. Until it is set, it is a decision of a conversion to or from the layout. */
  bearsOn?(row: Row): boolean;
  /** The choice that a file's own content points to, which holds unless the user makes one. */
  shownBy?(file: Row): string | undefined;
}

/** For a format that states another day than the one on which the money arrives. */
export interface PayDay {
  of(date: Day, row: Row): Day;
  /** The day to state, so that the money arrives on the payment's date. */
  dateFor(payment: Payment & { date: Day }): Day;
}

/** A file name that the bank prescribes. Its parts are the header's fields with `part: 'file-name'`. */
export interface FileNaming {
  /** One name for each of the document's files. */
  write(file: Row): string[];
  read?(name: string): Values;
}

/** A row's neutral values, by role or by field key. */
export type NeutralRow = Readonly<Record<string, string>>;

/** The user's own word on how to read their spreadsheet. */
export interface TableChoices {
  sheet?: string;
  /** The character between the cells of a text. */
  separator?: string;
  /** False where the first row is a payment like the others. */
  headed?: boolean;
  /** Amounts are in their currency's smallest unit, such as cents. */
  minorUnits?: boolean;
  /** By the headings of `TableReading`. An empty role leaves the column unread. */
  roles?: Readonly<Record<string, Role | ''>>;
}

export interface TableColumn {
  heading: string;
  role?: Role;
}

/** How the user's own spreadsheet was read, for them to confirm. No two columns have the same heading. */
export interface TableReading extends Omit<TableChoices, 'roles'> {
  sheets: string[];
  /** Other sheets that hold a table too, while none is chosen. */
  rivals?: string[];
  /** `rivals` are the columns that could have had the role, where the user has not chosen. */
  columns: (TableColumn & { rivals?: string[]; samples: string[] })[];
}

export interface Table {
  /** The layout whose fields this table holds, if it is an export of ours. */
  home?: Layout;
  reading?: TableReading;
  /** In a table that is made from one of the user's own: what its columns hold, so that its file is not matched afresh. */
  roles?: TableChoices['roles'];
  /** A quick look, which is false only for a file that is no export of ours. */
  mayBeExported(sample: Sample): boolean;
  forFile(sample: Sample, choices?: TableChoices): Layout;
  /** In the layout that `forFile` gives: the final one, once all the rows are read. It sets aside those that are no payments. */
  forRows?(root: FileRecord): Layout;
  forLayout(home: Layout, extraKeys: readonly string[]): Layout;
  forColumns(columns: readonly TableColumn[]): Layout;
}

/** A layout's fields by level. A key is unique across the levels. */
export type Records = Readonly<Partial<Record<Level, Fields>> & { row: Fields }>;

export interface Layout {
  id: string;
  kind: Kind;
  direction: 'upload' | 'download' | 'both';
  /** The bank or the standard, as it stands in a sentence. */
  bank: string;
  title: string;
  country?: string;
  source: { document: string; edition?: string };
  /** What the document leaves open and we decided. */
  assumptions?: readonly string[];
  /** Set where the structure is not documented, or is known only from other programs: what was inferred, and from what. */
  inferred?: string;
  /** Set where the bank has closed: what became of it. */
  legacy?: string;
  /** Set in a format of the user's own: what it was made from. */
  definition?: Definition;

  /**
   * For the directory of banks, where the rest does not tell. A layout is the own of the bank that `keeps` or `implies` names, and so are
   * the others of its `bank`. Any other with a `country` is that country's standard.
   */
  takenBy?: {
    /** The starts of their BICs. None for a system that some banks run, and we do not know which. */
    banks?: readonly string[];
    /** For a standard of more countries than its own. */
    countries?: readonly string[];
    /** It is for one sort of payment, so it is listed last. */
    forSomePayments?: boolean;
  };

  syntax: Syntax;
  /** With its dot. */
  extension: string;
  naming?: FileNaming;
  /** How well a file fits, from 0 to 1. Judge by structure, so that a file full of faults still scores. */
  recognise(sample: Sample): number;
  /** The ids of the layouts from whose files nothing tells its own, so that the user chooses. */
  tiesWith?: readonly string[];
  /** For a country's profile: the id of the standard that it narrows, as which its files are detected. */
  profileOf?: string;
  /** For a layout of two files: how well `other` completes `main`. */
  companion?(main: Sample, other: Sample): number;

  /** A large table that is put together from others is given by `lazy`, since every start of the command loads every layout. */
  records: Records | (() => Records);
  /** Keys that its standard's rules and codecs read, and for which it has no field. Reading any other unknown key is a mistake. */
  lacks?: readonly string[];
  /** Keys of a deeper level that all the rows of a section or group must share. */
  uniform?: Readonly<Partial<Record<Level, readonly string[]>>>;
  /** Where the bank wants the rows in an order: a row's place in it, by its texts. A new file is sorted so. */
  rankOf?(row: Values): number;
  /** Applies to the `text` fields. */
  characters?: CharacterSet;
  /** What the file keeps of a text, where its own spelling has no small letters or fewer signs. */
  storedAs?(text: string, row: Row): string;
  maxRows?: number;
  rules?: readonly LayoutRule[];
  variantOf?(row: Row): string | undefined;
  variants?: Readonly<Record<string, Variant>>;
  settings?: Readonly<Record<string, Setting>>;

  /** What is true of every row without the file saying so. */
  implies?: Payment;
  /** Whether the bank keeps an account, where that can be told and `implies` names no bank. It takes orders from no other. */
  keeps?(account: AccountForms): boolean | undefined;
  payDay?: PayDay;
  /** What the bank calls the values of a role, such as its types of payment. */
  termNames?: Readonly<Partial<Record<Role, Readonly<Record<string, string>>>>>;
  codecs?: readonly RoleCodec[];
  entries?: EntryReader;
  edition?: Edition;
  /** Plain keys by which an answer sets what the table has no field for, each with its extra key. */
  answerKeys?: Readonly<Record<string, string>>;
  /** Those of them that an export offers, with their labels. */
  offers?: Readonly<Record<string, string>>;
  /** Rows that make a file with no findings on the given day. */
  example(today: Day): readonly NeutralRow[];

  /** For a plain table, whose columns are whatever the file has. */
  table?: Table;
}

export const recordsOf = ({ records }: Pick<Layout, 'records'>): Records => (typeof records === 'function' ? records() : records);

export const titleOf = (layout: Pick<Layout, 'bank' | 'title'>): string => `${layout.bank} · ${layout.title}`;

/** The keys of the two columns that say where an exported table's row came from. */
export const TABLE_KEYS = { layout: '#layout', group: '#group' } as const;

/** In a statement's table: the entry that a line is a part of, and which of its payments. A line with no such number has the rest. */
export const PART_KEYS = { entry: '#entry', detail: '#detail' } as const;

/** The key of a column in a statement's table that shows what its fields pack between them, such as the signed amount. */
export const digestKey = (role: Role): string => `#${role}`;
export const roleInDigest = (key: string): Role | undefined => [key.slice(1)].filter(isRole).find(() => key.startsWith('#'));
/** A pending entry has its amount there, so that adding up the signed amounts gives what is booked. */
export const PENDING_KEY = '#pending';

export const MONEY_ORDERS: readonly Kind[] = ['payments', 'payroll', 'debits'];

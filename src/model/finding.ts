import type { FileForm } from './syntax';

/** `messages/rules.ts` adds `ids`: those of the rules that the engine and the syntaxes name in plain text. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CommonRules {}

/** What `defineRule` returns. At run time it is the plain id; the prefix is only in the type, so that no mistyped text passes for one. */
export type DefinedRuleId = `defineRule:${string}`;

export type RuleId = CommonRules[keyof CommonRules] | DefinedRuleId;

export type Severity = 'error' | 'warning';
export type Params = Readonly<Record<string, string | number>>;

/** A fix is safe where it keeps the meaning. Others need the user's word. */
export type Fix = { safe: boolean } & (
  | { /** A new neutral value for the finding's own field. */ value: string }
  | { /** New neutral values by field key. */ values: Readonly<Record<string, string>> }
  | { form: Partial<FileForm> }
  | { action: 'rewrite-record' | 'rewrite-file' | 'remove-line' | 'rename-file' | 'resend' | 'hold-back' | 'regroup' | 'sort-rows' }
  | { /** The currency whose amounts become euros, in the finding's rows. */ toEuroFrom: string }
);

export interface FaultDetails {
  params?: Params;
  field?: string;
  fix?: Fix;
  /** The characters to point out within the cell, or the position from which all are at fault. */
  marks?: string | number;
  /** The offending text, where it is not one field's. */
  value?: string;
  line?: number;
}

/** What a rule or a syntax found. The engine adds where it is and whose rule it is. */
export interface Fault extends FaultDetails {
  rule: RuleId;
  severity: Severity;
  source?: string;
  /** The record's fields cannot be trusted while this stands, so they are not checked. */
  masksFields?: boolean;
  /** Writing this would break the file or change a payment, so not even force saves it. */
  blocking?: boolean;
}

export const error = (rule: RuleId, details?: Omit<Fault, 'rule' | 'severity'>): Fault => ({ rule, severity: 'error', ...details });
export const warning = (rule: RuleId, details?: Omit<Fault, 'rule' | 'severity'>): Fault => ({ rule, severity: 'warning', ...details });

export const safeFix = (value: string): Fix => ({ safe: true, value });
export const offeredFix = (value: string): Fix => ({ safe: false, value });

export const NO_FAULTS: readonly Fault[] = [];

// What passes between the page and the worker that owns the documents. All of it is plain data.
export type { AccountPeriod } from '../../engine/balances';
export type { Comparison, Listed } from '../../engine/compare/files';
export type { Reconciliation, Settlement } from '../../engine/compare/reconcile';
export type { ReportEntry } from '../../engine/convert/ledger';
export type { Decision } from '../../model/decision';
export type { Proof } from '../../engine/answers/resend';
export type { Total } from '../../engine/report';
export type * from './files';
export type * from './sheet';
export type * from './answers';

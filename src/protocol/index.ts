// What passes between the page and the worker that owns the documents. All of it is plain data.
export type { AccountPeriod } from '../engine/payment/balances';
export type { Comparison } from '../engine/screen/comparison';
export type { Listed } from '../engine/payment/digest';
export type { Reconciliation, Settlement } from '../engine/reconcile/reconcile';
export type { ReportEntry } from '../engine/convert/report-builder';
export type { Decision } from '../model/decision';
export type { Proof } from '../engine/answers/resend';
export type { Total } from '../engine/document/totals';
export type * from './files';
export type * from './designer';
export type * from './grid';
export type * from './library';
export type * from './answers';
export type * from './companies';

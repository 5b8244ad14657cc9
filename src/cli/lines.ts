import type { Proof } from '../engine/answers/resend';
import { describeFinding } from '../engine/check/describe';
import type { Conversion } from '../engine/convert/convert';
import { OUTCOMES, type ReportEntry } from '../engine/convert/report-builder';
import type { BankDocument } from '../engine/document/document';
import { withStatedVersion } from '../engine/document/stated-version';
import { totalsOf } from '../engine/document/totals';
import type { PaymentReport, Report } from '../engine/export/inspection';
import { decisionsIn, verdictOn } from '../engine/export/verdict';
import { formatAmount } from '../messages/translate';
import type { Decision } from '../model/decision';
import { titleOf, type Layout } from '../model/layout';
import { say } from './say';

const ROWS_SHOWN = 10;

export function columns(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths = (rows[0] ?? []).map((_, index) => rows.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), 0));
  const pad = (cell: string, index: number): string => cell[rightAligned.includes(index) ? 'padStart' : 'padEnd'](widths[index] ?? 0);
  return rows.map((row) =>
    row
      .flatMap((cell, index) => (widths[index] ? pad(cell, index) : []))
      .join('  ')
      .trimEnd(),
  );
}

export function summaryLine(path: string, document: BankDocument): string {
  const rows = document.rowsIn(document.root);
  const errors = document.findings.errors.length;
  const warnings = document.findings.all.length - errors;
  const [verdict, assumed] = [verdictOn([document]), decisionsIn([document]).length];
  const parts = [
    say('rows', { count: rows.length }),
    ...totalsOf(document, rows).map(({ amount, currency }) => `${formatAmount(amount)} ${currency}`.trim()),
    ...document.totals.pendingIn(rows).map(({ amount, currency }) => say('pending-total', { amount, currency })),
    ...(errors ? [say('errors', { count: errors })] : []),
    ...(warnings ? [say('warnings', { count: warnings })] : []),
    ...(assumed ? [say('assumptions', { count: assumed })] : []),
    ...(verdict === 'clean' || verdict === 'unchecked' ? [say(verdict)] : []),
  ];
  return `${path}: ${withStatedVersion(titleOf(document.layout), document)} [${document.layout.id}]; ${parts.join('; ')}`;
}

/** How a table of the user's own was read, in the form that `--column` takes. */
export function columnLines({ table }: Layout): string[] {
  if (!table?.reading) return [];
  const { columns: matched, sheet, minorUnits } = table.reading;
  const notes = [...(sheet === undefined ? [] : [say('on-sheet', { sheet })]), ...(minorUnits ? [say('in-minor-units')] : [])];
  return [[`${say('columns')}: ${matched.map(({ heading, role = '' }) => `${heading}=${role}`).join(', ')}`, ...notes].join('; ')];
}

export const findingLines = (path: string, document: BankDocument, findings = document.findings.all): string[] =>
  findings.map((finding) => {
    const { line, severity, row, scope, message } = describeFinding(document, finding);
    return `${path}:${line ?? 1}: ${say(severity)}: ${scope === 'row' ? say('in-row', { row }) : ''}${message}`;
  });

function paymentCells(
  { date = '', amount = '', currency = '', type, debtor, creditor, message = '' }: PaymentReport,
  isStatement: boolean,
  otherwise = '',
): string[] {
  const other = isStatement ? (amount.startsWith('-') ? creditor : debtor) : ((type === 'debit' ? debtor : creditor) ?? debtor);
  const account = [other?.account, other?.bank].filter(Boolean).join(' at ');
  return [date, formatAmount(amount), currency, other?.name ?? '', account, amount || other ? message : otherwise];
}

export function rowLines({ rows, kind }: Report): string[] {
  const isStatement = kind === 'statement';
  const cells = rows.flatMap(({ row, pending, details = [], fields, ...payment }) => [
    [String(row), pending ? say('pending') : '', ...paymentCells(payment, isStatement, Object.values(fields).join(' | '))],
    ...details.map((detail) => ['', say('of-which'), ...paymentCells(detail, isStatement)]),
  ]);
  return columns(cells, [0, 3]);
}

function entryLines({ label, count, rows, outcome, note }: ReportEntry): string[] {
  const shown = rows.slice(0, ROWS_SHOWN).map(({ row, before, after }) => {
    return `    ${say('in-row', { row })}${before}${outcome === 'left-out' ? '' : ` → ${after}`}`;
  });
  return [
    `  ${label}${note ? `. ${note}` : ''}`,
    ...shown,
    ...(count > ROWS_SHOWN ? [`    ${say('more-rows', { count: count - ROWS_SHOWN })}`] : []),
  ];
}

export function conversionLines({ report, questions }: Omit<Conversion, 'document'>): string[] {
  const outcomes = OUTCOMES.flatMap((outcome) => {
    const entries = report.filter((entry) => entry.outcome === outcome);
    if (entries.length === 0) return [];
    const brief = outcome === 'kept' || outcome === 'derived' || outcome === 'given';
    return brief
      ? [`${say(outcome)}: ${entries.map(({ label }) => label).join(', ')}`]
      : [`${say(outcome)}:`, ...entries.flatMap(entryLines)];
  });
  const needed = questions.map(
    ({ once, label, name, count }) => `  ${once ? say('needed-once', { label, name }) : `${label}: ${say('rows', { count })}`}`,
  );
  return [...outcomes, ...(needed.length > 0 ? [`${say('needed')}:`, ...needed] : [])];
}

export function decisionLines(decisions: readonly Decision[]): string[] {
  const lines = decisions.map(({ name, label, value, meanings, choices, reason, count }) => {
    const rows = say('rows', { count });
    return `  ${say('decision', { name, label, value: meanings[value] ?? value, rows, reason, choices: choices.join('|') })}`;
  });
  return lines.length > 0 ? [`${say('assumed')}:`, ...lines] : [];
}

export const proofLines = (proofs: readonly Proof[]): string[] =>
  proofs.map(({ currency, original, parts: { accepted, waiting, resent } }) =>
    say('proof', { accepted: accepted.amount, waiting: waiting.amount, resent: resent.amount, original, currency }),
  );

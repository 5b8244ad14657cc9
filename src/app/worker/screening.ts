// What a batch is held against: the other open batches, and the history of exports.
import { digestsOf } from '../../engine/compare/digest';
import type { PastExport, Screening } from '../../engine/compare/duplicates';
import type { BankDocument } from '../../engine/document';
import type { ScreeningRules } from '../protocol';
import type { Sheet } from './sheet';
import { sheets } from './sheets';

const PAYMENTS_AT_A_TIME = 2000;

export interface StoredExport extends Omit<PastExport, 'payments'> {
  documentId: string;
  payments: Blob;
  /** Read when a batch is first held against it. */
  read?: Promise<PastExport>;
}

let history: readonly StoredExport[] = [];
export let historyVersion = 0;

/** The payments come as blobs, which the page stores and hands on without reading them. */
export function setHistory(exports: readonly StoredExport[]): void {
  history = exports;
  historyVersion++;
}

const readExport = async ({ name, day, payments }: StoredExport): Promise<PastExport> => ({
  name,
  day,
  payments: JSON.parse(await payments.text()) as PastExport['payments'],
});

/** A JSON list for the history, written a few payments at a time so that a large batch's are never all in memory. */
export function paymentsIn(documents: readonly BankDocument[]): Blob {
  const parts: Blob[] = [];
  for (const document of documents) {
    const rows = document.rowsIn(document.root);
    for (let at = 0; at < rows.length; at += PAYMENTS_AT_A_TIME) {
      const listed = rows.slice(at, at + PAYMENTS_AT_A_TIME).map((row) => {
        const [saved, was] = digestsOf(document.view(row));
        return { ...saved, row: document.numberOf(row), was };
      });
      parts.push(new Blob([parts.length > 0 ? ',' : '', JSON.stringify(listed).slice(1, -1)]));
    }
  }
  return new Blob(['[', ...parts, ']']);
}

const isMadeFrom = (sheet: Sheet, source: Sheet): boolean => sheet.sources.some(({ id }) => id === source.id);

/** Puts the user's rules into force for a batch. It is no duplicate of what it was made from, nor of what was made from it. */
export async function screeningFor(sheet: Sheet, { key, replacements = [] }: ScreeningRules): Promise<Screening> {
  const { document, id, screener } = sheet;
  const earlier = await Promise.all(history.filter(({ documentId }) => documentId !== id).map((past) => (past.read ??= readExport(past))));
  if (JSON.stringify(replacements) !== JSON.stringify(document.context.replacements ?? [])) {
    document.context = { ...document.context, replacements };
    document.findings.forget('all');
    screener.hasNews = true;
  }
  const others = [...sheets.values()].filter((other) => other !== sheet && !isMadeFrom(sheet, other) && !isMadeFrom(other, sheet));
  return { key, others: others.map((other) => other.document), history: earlier };
}

import { reasonFor } from '../../formats/iso/status-report';
import { word } from '../../messages/translate';
import { error, warning, type Fault } from '../../model/finding';
import type { Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { countLineBreaks } from '../../syntax/text-file';
import type { BankDocument } from '../document';
import { editDocument } from '../edit/edit';
import type { RecordView } from '../view';
import { keyOfRole, rejectionFault, RESEND, setAnswer } from './answer';

const NUMBER = String.raw`\.?\s{0,3}(?:no\.?|nr\.?|number|č\.|číslo|номер|[#№:=])?\s{0,3}(\d{1,7})(?![\d/-]|[.,]\d)`;
const LINE = new RegExp(
  String.raw`(?<!\p{L})(?:line|row|řád\p{L}{0,4}|radek|lini\p{L}{0,3}|rând\p{L}{0,4}|ред\p{L}{0,2}|ряд\p{L}{0,3}|строк\p{L}{0,2})${NUMBER}`,
  'giu',
);
const RECORD = new RegExp(
  String.raw`(?<!\p{L})(?:record|payment|transaction|item|order|instruction|záznam\p{L}?|polož\p{L}{0,3}|platb\p{L}|příkaz\p{L}?|înregistrar\p{L}{1,3}|plat[aă]|tranzacți\p{L}|запис\p{L}{0,2}|плащане|плат[еі]ж\p{L}{0,2}|документ\p{L}?)${NUMBER}`,
  'giu',
);

/** A shorter id could be any number in a sentence. */
const SHORTEST_ID = 5;
const LONGEST_QUOTE = 300;
const NAMING_ROLES: readonly Role[] = ['reference', 'symbol.variable', 'number', 'counterparty.account'];

const bare = (id: string): string => id.toUpperCase().replace(/^[0-]+/, '');

/** The words of a sentence that could be ids, an IBAN in groups of four among them. */
function idsIn(sentence: string): string[] {
  const spaced = sentence.match(/\b[A-Z]{2}\d\d(?: [A-Z\d]{4}){2,7}(?: [A-Z\d]{1,3}\b)?/g) ?? [];
  const words = sentence.split(/[\s,;:()[\]"'“”„«»=]+/).map((found) => found.replace(/[.!?]$/, ''));
  return [...spaced.map((iban) => iban.replaceAll(' ', '')), ...words, ...words.flatMap((found) => found.split('/'))].map(bare);
}

function rowsById(batch: BankDocument): Map<string, { row: RecordView; role: Role }[]> {
  const byId = new Map<string, { row: RecordView; role: Role }[]>();
  for (const record of batch.rows) {
    const row = batch.view(record);
    for (const role of NAMING_ROLES) {
      const id = bare(row.role(role).replace(/\/\d{4}$/, ''));
      if (id.length >= SHORTEST_ID && !byId.get(id)?.push({ row, role })) byId.set(id, [{ row, role }]);
    }
  }
  return byId;
}

function rowOnLine({ rows }: BankDocument, line: number): FileRecord | undefined {
  const row = rows.findLast(({ source }) => source !== undefined && source.line <= line);
  return row?.source && line <= row.source.line + countLineBreaks(row.source.text.trimEnd()) ? row : undefined;
}

/** Marks the rows that a bank's message points to by line, record, account or reference, as one edit. */
export function applyMessage(batch: BankDocument, message: string): void {
  const source = word('bank-message');
  const byId = rowsById(batch);
  const found = new Map<FileRecord, { isSure: boolean; faults: Fault[] }>();
  const headerFaults: Fault[] = [];
  const sentences = message.split(/[\r\n]+/).map((sentence) => sentence.trim().slice(0, 2000));
  const reasonIn = (sentence: string): ReturnType<typeof reasonFor> | undefined =>
    sentence
      .match(/\b[A-Z]{2}[A-Z\d]{2}\b/g)
      ?.map(reasonFor)
      .find(({ meaning }) => meaning);

  let latest: FileRecord[] = [];
  for (const sentence of sentences) {
    const text = sentence.slice(0, LONGEST_QUOTE);
    const numbersBy = (pattern: RegExp): number[] => Array.from(sentence.matchAll(pattern), ([, number]) => Number(number));
    const lines = numbersBy(LINE).map((line) => ({ line, row: rowOnLine(batch, line) }));
    const numbered =
      lines.length > 0 ? lines.flatMap(({ row }) => row ?? []) : numbersBy(RECORD).flatMap((number) => batch.rows[number - 1] ?? []);
    const ids = [...new Set(idsIn(sentence))].map((id) => byId.get(id) ?? []).filter((named) => named.length > 0);
    const exact = ids.flatMap((named) => (named.length === 1 ? named.map(({ row }) => row.record) : []));
    const sure = [...new Set([...numbered, ...exact])];
    // An account that several rows pay to names them all, unless something else in the sentence picks one.
    const rows = sure.length > 0 ? sure : ids.flat().map(({ row }) => row.record);
    for (const { line, row } of lines)
      if (!row) headerFaults.push(warning('rejection-of-header', { line, params: { line, text }, source, fix: RESEND }));

    const reason = reasonIn(sentence);
    // A reason on a line of its own belongs to the payment named before it.
    for (const record of rows.length > 0 ? rows : reason ? latest : []) {
      const row = batch.view(record);
      const role = ids.flat().find((named) => named.row.record === record && named.role === 'counterparty.account')?.role;
      const fault = reason
        ? rejectionFault(row, reason, text, source)
        : error('rejected-in-message', { field: keyOfRole(row, role), params: { text }, source, fix: RESEND });
      const earlier = found.get(record);
      found.set(record, { isSure: sure.length > 0 || earlier?.isSure === true, faults: reason || !earlier ? [fault] : earlier.faults });
    }
    if (rows.length > 0) latest = rows;
  }
  if (found.size + headerFaults.length === 0) throw new Refusal('no-mention');

  editDocument(batch, (edit) => {
    for (const row of batch.rows) {
      const mention = found.get(row);
      if (mention ?? !row.answer)
        setAnswer(edit, row, !mention ? 'unmentioned' : mention.isSure ? 'rejected' : 'unsure', mention?.faults ?? []);
    }
    setAnswer(edit, batch.root, 'unmentioned', [...(batch.root.answer?.faults ?? []), ...headerFaults]);
  });
}

import type { BankDocument } from '../../engine/document';
import type { RowMemo } from '../../engine/row-memo';
import type { RecordView } from '../../engine/view';
import { currentLanguage } from '../../messages/language';
import { perKeys } from '../../model/per-keys';
import { roleInKey, type FileRecord } from '../../model/record';
import type { Search } from '../protocol';
import { shownText } from './cells';

/** Whether a cell holds some text, as it is shown or as it is typed. `needle` is in small letters. */
function holds(row: RecordView, key: string, needle: string): boolean {
  const text = row.text(key);
  if (text === '') return false;
  if ((row.reading(key) ?? text).toLowerCase().includes(needle)) return true;
  const kind = row.document.schema.field(key)?.type.kind;
  return (kind === 'amount' || kind === 'date') && shownText(row, key).toLowerCase().includes(needle);
}

interface Question {
  needle: string;
  /** The columns, and the language in which they are shown. */
  scope: string;
}

const NOWHERE: readonly string[] = [];

/** Finds a text in rows. A search is repeated at each key and each edit, so every row keeps its last answer. */
export class Finder {
  private readonly answers: RowMemo<{ question?: Question; keys: readonly string[] }>;

  constructor(private readonly document: BankDocument) {
    this.answers = document.rowMemo(() => ({ question: undefined, keys: NOWHERE }));
  }

  /** Gives the keys of a row's cells that hold the text. */
  keysWith({ text, keys }: Search): (row: FileRecord) => readonly string[] {
    const { document } = this;
    const question = { needle: text.toLowerCase(), scope: JSON.stringify([currentLanguage(), keys]) };
    // A control figure changes without its rows being edited.
    const controls = keys.filter((key) => document.schema.field(key)?.control);
    const others = keys.filter((key) => !controls.includes(key));
    const [roles, filledBy] = [others.filter(roleInKey), perKeys((filled) => others.filter((key) => filled.includes(key)))];
    const filledFor = (record: FileRecord | undefined): string[] =>
      record ? filledBy(record.values).concat(filledFor(record.parent)) : roles;
    const among = (row: FileRecord, candidates: readonly string[]): readonly string[] => {
      const view = document.view(row);
      const found = candidates.filter((key) => holds(view, key, question.needle));
      return found.length === 0 ? NOWHERE : found.length === keys.length ? keys : keys.filter((key) => found.includes(key));
    };
    return (row) => {
      const answer = this.answers.of(row);
      const last = answer.question?.scope === question.scope ? answer.question.needle : undefined;
      const isNarrower = last !== undefined && question.needle.includes(last);
      if (last !== question.needle) answer.keys = among(row, isNarrower ? answer.keys : keys.length > 1 ? filledFor(row) : others);
      answer.question = question;
      const figures = controls.length > 0 ? among(row, controls) : NOWHERE;
      return figures === NOWHERE ? answer.keys : keys.filter((key) => answer.keys.includes(key) || figures.includes(key));
    };
  }
}

import type { BankDocument } from '../engine/document/document';
import { currentLanguage } from '../messages/language';
import { roleInKey, type FileRecord } from '../model/record';
import type { Search } from '../protocol';
import { perKeys } from '../speed/per-keys';
import type { RowMemo } from '../speed/row-memo';
import { figureKindOf, holds, needleOf } from './search-matching';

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
    const needle = needleOf(text);
    const question = { needle: needle.text, scope: JSON.stringify([currentLanguage(), keys]) };
    // A control figure changes without its rows being edited.
    const controls = keys.filter((key) => document.schema.field(key)?.control);
    const others = keys.filter((key) => !controls.includes(key));
    const [roles, filledBy] = [others.filter(roleInKey), perKeys((filled) => others.filter((key) => filled.includes(key)))];
    const filledFor = (record: FileRecord | undefined): string[] =>
      record ? filledBy(record.values).concat(filledFor(record.parent)) : roles;
    const among = (row: FileRecord, candidates: readonly string[]): readonly string[] => {
      const view = document.view(row);
      const found = candidates.filter((key) => holds(view, key, needle));
      return found.length === 0 ? NOWHERE : found.length === keys.length ? keys : keys.filter((key) => found.includes(key));
    };
    // A whole amount or day also finds other spellings of it, which its beginning did not.
    const wholes = others.filter((key) => {
      const kind = figureKindOf({ document }, key);
      return kind && needle[kind] !== undefined;
    });
    const narrowed = (found: readonly string[]): readonly string[] => (wholes.length > 0 ? [...new Set([...found, ...wholes])] : found);
    return (row) => {
      const answer = this.answers.of(row);
      const last = answer.question?.scope === question.scope ? answer.question.needle : undefined;
      const isNarrower = last !== undefined && question.needle.includes(last);
      if (last !== question.needle)
        answer.keys = among(row, isNarrower ? narrowed(answer.keys) : keys.length > 1 ? filledFor(row) : others);
      answer.question = question;
      const figures = controls.length > 0 ? among(row, controls) : NOWHERE;
      return figures === NOWHERE ? answer.keys : keys.filter((key) => answer.keys.includes(key) || figures.includes(key));
    };
  }
}

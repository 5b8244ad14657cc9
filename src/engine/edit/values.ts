import type { Field } from '../../model/field';
import { ancestorAt, LEVELS, recordsIn, type FileRecord, type Values } from '../../model/record';
import type { Row } from '../../model/row';
import { setsGroupApart } from '../document/schema';
import { spellTyped, spellValue } from '../document/spelling';
import { sendHome } from './back-to-group';
import type { Edit } from './edit';
import { regroup } from './groups';

/** New contents by field key, for each record. A row may be given the fields of its groups and of the header too. */
export type Changes = Iterable<readonly [FileRecord, Values]>;

/** Sets fields to texts in the layout's spelling. A row that no longer fits its group moves to one that it does. */
export function setTexts(edit: Edit, changes: Changes): void {
  const { document } = edit;
  const { schema, layout } = document;
  const uniformKeys = new Set(LEVELS.flatMap((level) => (level === 'file' ? [] : (layout.uniform?.[level] ?? []))));
  const wanted = new Map<FileRecord, Record<string, string>>();
  const want = (row: FileRecord, texts: Values): void => void wanted.set(row, { ...wanted.get(row), ...texts });
  let changesGroups = false;

  for (const [record, texts] of changes) {
    for (const [key, text] of Object.entries(texts)) {
      const level = schema.levelOf(key) ?? 'row';
      const holder = ancestorAt(record, level);
      if (holder && (holder.values[key] ?? '') === text) continue;
      if (record.level === 'row' && setsGroupApart(schema, key)) want(record, { [key]: text });
      else for (const target of holder ? [holder] : recordsIn(record, level)) edit.write(target, { [key]: text });
      if (uniformKeys.has(key)) for (const row of document.outline.rowsIn(record).all) want(row, {});
      changesGroups ||= setsGroupApart(schema, key);
    }
  }
  regroup(edit, wanted);
  if (changesGroups) sendHome(edit);
}

/** How an amount or a text is spelt can depend on a code in the same row, such as its currency, so those are set first. */
function setSpelt(edit: Edit, changes: Changes, spell: (field: Field | undefined, value: string, row: Row) => string): void {
  const { document } = edit;
  const all = [...changes];
  for (const codes of [true, false]) {
    const spelt = all.map(([record, values]) => {
      const view = document.view(record);
      const texts: Record<string, string> = {};
      for (const [key, value] of Object.entries(values)) {
        const field = document.schema.field(key);
        if ((field?.type.kind === 'code') === codes) texts[key] = spell(field, value, view);
      }
      return [record, texts] as const;
    });
    setTexts(edit, spelt);
  }
}

/** Sets fields to neutral values. */
export const setValues = (edit: Edit, changes: Changes): void => setSpelt(edit, changes, spellValue);

/** Sets fields to what a person typed or pasted. */
export const setTyped = (edit: Edit, changes: Changes): void => setSpelt(edit, changes, spellTyped);

import type { Field, FieldKind } from '../../model/field';
import type { Layout } from '../../model/layout';
import { adopt, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { refuseOverRows } from '../../model/refusal';
import { perKeys } from '../../speed/per-keys';
import { RecordMap } from '../../speed/record-map';
import { checkedDocument } from '../check/checked-document';
import type { BankDocument, Context } from '../document/document';
import { schemaOf, setsGroupApart, type Schema } from '../document/schema';
import { spellValue } from '../document/spelling';
import type { RecordView } from '../document/view';
import { initialOf } from '../edit/control-totals';
import { newRowOf, type NewRow } from '../payment/new-row';

export interface BuildOptions extends Context {
  /** Without an extension. */
  stem: string;
}

/** How a text or an amount is spelt can depend on a code, such as the currency. */
const SPELLING_ORDER: readonly FieldKind[] = ['code', 'identifier', 'date', 'number', 'text', 'amount'];

type Planned = RecordMap<NewRow>;

function plantTree(schema: Schema, newRows: readonly NewRow[]): { root: FileRecord; rows: FileRecord[]; planned: Planned } {
  const root = newRecord('file', {});
  const header: Record<string, string> = { ...newRows[0]?.values };
  const planned: Planned = new RecordMap();
  planned.set(root, { values: header, complete: newRows[0]?.complete });
  const groups = new Map<string, FileRecord>();
  const levels = schema.levels.slice(1, -1).map((level) => {
    const own = schema.fieldsAt[level].map(({ key }) => key).filter((key) => setsGroupApart(schema, key));
    const keys = [...own, ...(schema.layout.uniform?.[level] ?? [])];
    return { level, keys, withIds: [...keys, ...schema.fieldsAt[level].filter((field) => field.unique).map(({ key }) => key)] };
  });
  const parentOf = (newRow: NewRow): FileRecord => {
    const { values, complete } = newRow;
    const path = newRow.group?.split('.') ?? [];
    for (const { key } of schema.fieldsAt.file) if (!header[key] && values[key]) header[key] = values[key];
    let parent = root;
    for (const [depth, { level, keys, withIds }] of levels.entries()) {
      const telling = newRow.staysInGroup ? [] : complete ? withIds : keys;
      const signature = [parent.id, path.at(depth - levels.length), ...telling.map((key) => values[key])].join('\0');
      let record = groups.get(signature);
      if (!record) {
        groups.set(signature, (record = adopt(parent, newRecord(level, {}))));
        planned.set(record, newRow);
      }
      parent = record;
    }
    return parent;
  };
  const outerKeys = new Set([...schema.fieldsAt.file.map(({ key }) => key), ...levels.flatMap(({ withIds }) => withIds)]);
  const outerKeysIn = perKeys((keys) => keys.filter((key) => outerKeys.has(key)));
  const goTogether = (one: NewRow, other: NewRow, keys: readonly string[]): boolean =>
    one.group === other.group &&
    one.complete === other.complete &&
    one.staysInGroup === other.staysInGroup &&
    keys.every((key) => one.values[key] === other.values[key]);

  let parent = root;
  let keysAbove: readonly string[] = [];
  const rows = newRows.map((newRow, index) => {
    const [previous, keys] = [newRows[index - 1], outerKeysIn(newRow.values)];
    if (!previous || keys !== keysAbove || !goTogether(previous, newRow, keys)) parent = parentOf(newRow);
    keysAbove = keys;
    if (newRow.rowless) return parent;
    const row = adopt(parent, newRecord('row', {}));
    planned.set(row, newRow);
    return row;
  });
  const { rankOf } = schema.layout;
  const valuesOf = (row: FileRecord): Values => planned.get(row)?.values ?? {};
  if (rankOf) root.children = root.children.toSorted((one, other) => rankOf(valuesOf(one)) - rankOf(valuesOf(other)));
  return { root, rows, planned };
}

const isWanted = ({ complete, values }: NewRow, field: Field): boolean =>
  !complete || field.need === 'required' || Boolean(values[field.key]);

/** The records are new, so their texts are set in place. */
const textsOf = ({ record }: RecordView): Record<string, string> => record.values as Record<string, string>;

function fillRecords(document: BankDocument, planned: Planned): void {
  const { schema, root } = document;
  const each = (levels: readonly Level[], fillerFor: (level: Level) => (row: RecordView, newRow: NewRow) => void): void => {
    document.forgetValues(root);
    for (const level of levels) {
      const fill = fillerFor(level);
      for (const record of document.within(root, level)) fill(document.view(record), planned.get(record) ?? { values: {} });
    }
  };
  const put = (row: RecordView, field: Field, value: string): void => {
    const text = spellValue(field, value, row);
    if (text !== '') textsOf(row)[field.key] = text;
  };
  const inOrder = (level: Level, kinds: readonly FieldKind[]): Field[] =>
    kinds.flatMap((kind) => schema.fieldsAt[level].filter((field) => field.type.kind === kind && !field.control));

  for (const kinds of [SPELLING_ORDER.slice(0, 1), SPELLING_ORDER.slice(1)]) {
    each(schema.levels, (level) => {
      const fields = inOrder(level, kinds);
      const fieldsFor = perKeys((keys) => fields.filter(({ key, initial }) => keys.includes(key) || typeof initial === 'string'));
      return (row, newRow) => {
        for (const field of fieldsFor(newRow.values)) {
          const value = newRow.values[field.key] || (typeof field.initial === 'string' && isWanted(newRow, field) ? field.initial : '');
          if (value) put(row, field, value);
        }
      };
    });
  }
  each(schema.levels, (level) => {
    const fields = inOrder(level, SPELLING_ORDER).filter((field) => field.initial || field.type.blank);
    const extrasIn = perKeys((keys) => keys.filter((key) => parseExtraKey(key)?.level === level && !schema.field(key)));
    return (row, newRow) => {
      const texts = textsOf(row);
      for (const field of fields) if (!texts[field.key]) put(row, field, isWanted(newRow, field) ? initialOf(field, row) : '');
      const { values } = newRow;
      for (const key of extrasIn(values)) if (values[key]) texts[key] = values[key];
    };
  });
  each(schema.controlLevels, (level) => (row, newRow) => {
    const controls = schema.controlsAt[level].filter((field) => isWanted(newRow, field));
    row.record.following = controls.map(({ key }) => key);
    for (const field of controls) put(row, field, field.control?.expected(row) ?? '');
  });
}

/** A new document. `rows` has the record that each new row became: grouping may change their order. */
export async function buildDocument(
  layout: Layout,
  newRows: readonly NewRow[],
  { stem, ...context }: BuildOptions,
): Promise<{ document: BankDocument; rows: FileRecord[] }> {
  refuseOverRows(newRows.length);
  const schema = schemaOf(layout);
  const { root, rows, planned } = plantTree(schema, newRows);
  const blank = await layout.syntax.create(schema.shape, context.clock.today);
  const document = checkedDocument(layout, { root, ...blank, blank, name: stem + layout.extension }, context);
  fillRecords(document, planned);
  const [name] = layout.naming?.write(document.view(root)) ?? [];
  if (name) document.storage = document.openedAs = { ...document.storage, name };
  return { document, rows };
}

export async function exampleDocument(layout: Layout, context: Context): Promise<BankDocument> {
  const newRows = layout.example(context.clock.today).map((row) => newRowOf(schemaOf(layout), row));
  return (await buildDocument(layout, newRows, { ...context, stem: 'example' })).document;
}

export async function emptyDocument(layout: Layout, context: Context): Promise<BankDocument> {
  return (await buildDocument(layout, [{ values: {} }], { ...context, stem: 'batch' })).document;
}

import type { Field, FieldKind } from '../../model/field';
import type { Layout } from '../../model/layout';
import { adopt, LEVELS, newRecord, parseExtraKey, recordsIn, type FileRecord, type Level } from '../../model/record';
import { refuseOverRows } from '../../model/refusal';
import { BankDocument, type Context } from '../document';
import { initialOf } from '../edit/controls';
import { setsGroupApart } from '../edit/values';
import { schemaOf, type Schema } from '../schema';
import { spellValue } from '../spelling';
import { draftOf, type Draft } from './draft';

export interface BuildOptions extends Context {
  /** Without an extension. */
  stem: string;
}

/** How a text or an amount is spelt can depend on a code, such as the currency. */
const SPELLING_ORDER: readonly FieldKind[] = ['code', 'identifier', 'date', 'number', 'text', 'amount'];

type Drafted = Map<FileRecord, Draft>;

function plantTree(schema: Schema, drafts: readonly Draft[]): { root: FileRecord; rows: FileRecord[]; drafted: Drafted } {
  const root = newRecord('file', {});
  const header: Record<string, string> = {};
  const drafted: Drafted = new Map([[root, { values: header, complete: drafts[0]?.complete }]]);
  const groups = new Map<string, FileRecord>();
  const headerKeys = schema.fieldsAt.file.map(({ key }) => key);
  const levels = schema.levels.slice(1, -1).map((level) => {
    const own = schema.fieldsAt[level].map(({ key }) => key).filter((key) => setsGroupApart(schema, key));
    const keys = [...own, ...(schema.layout.uniform?.[level] ?? [])];
    return { level, keys, withIds: [...keys, ...schema.fieldsAt[level].filter((field) => field.unique).map(({ key }) => key)] };
  });
  Object.assign(header, drafts[0]?.values);
  const rows = drafts.map((draft) => {
    const { values, complete } = draft;
    const path = draft.group?.split('.') ?? [];
    for (const key of headerKeys) if (!header[key] && values[key]) header[key] = values[key];
    let parent = root;
    for (const [depth, { level, keys, withIds }] of levels.entries()) {
      const telling = draft.staysInGroup ? [] : complete ? withIds : keys;
      const signature = [parent.id, path.at(depth - levels.length), ...telling.map((key) => values[key])].join('\0');
      let record = groups.get(signature);
      if (!record) {
        groups.set(signature, (record = adopt(parent, newRecord(level, {}))));
        drafted.set(record, draft);
      }
      parent = record;
    }
    if (draft.rowless) return parent;
    const row = adopt(parent, newRecord('row', {}));
    drafted.set(row, draft);
    return row;
  });
  return { root, rows, drafted };
}

function fillRecords(document: BankDocument, drafted: Drafted): void {
  const { schema } = document;
  const each = (levels: readonly Level[], fill: (record: FileRecord, level: Level, texts: Record<string, string>) => void): void => {
    for (const level of levels)
      for (const record of recordsIn(document.root, level)) fill(record, level, record.values as Record<string, string>);
    document.forgetValues(document.root);
  };
  const put = (record: FileRecord, texts: Record<string, string>, field: Field, value: string): void => {
    const text = spellValue(field, value, document.view(record));
    if (text !== '') texts[field.key] = text;
  };
  const isWanted = (record: FileRecord, field: Field): boolean =>
    !drafted.get(record)?.complete || field.need === 'required' || Boolean(drafted.get(record)?.values[field.key]);
  const inOrder = (level: Level, kinds: readonly FieldKind[]): Field[] =>
    kinds.flatMap((kind) => schema.fieldsAt[level].filter((field) => field.type.kind === kind && !field.control));

  for (const kinds of [SPELLING_ORDER.slice(0, 1), SPELLING_ORDER.slice(1)]) {
    const fieldsAt = new Map(schema.levels.map((level) => [level, inOrder(level, kinds)]));
    each(schema.levels, (record, level, texts) => {
      const values = drafted.get(record)?.values ?? {};
      for (const field of fieldsAt.get(level) ?? []) {
        const value = values[field.key] || (typeof field.initial === 'string' && isWanted(record, field) ? field.initial : '');
        if (value) put(record, texts, field, value);
      }
    });
  }
  const laterAt = new Map(
    schema.levels.map((level) => [level, inOrder(level, SPELLING_ORDER).filter((field) => field.initial || field.type.blank)]),
  );
  each(schema.levels, (record, level, texts) => {
    for (const field of laterAt.get(level) ?? []) {
      if (!texts[field.key]) put(record, texts, field, isWanted(record, field) ? initialOf(field, document.view(record)) : '');
    }
    const { values = {}, complete } = drafted.get(record) ?? {};
    for (const key of complete ? Object.keys(values) : []) if (parseExtraKey(key)?.level === level && values[key]) texts[key] = values[key];
  });
  each(
    LEVELS.toReversed().filter((level) => schema.controlsAt[level].length > 0),
    (record, level, texts) => {
      const controls = schema.controlsAt[level].filter((field) => isWanted(record, field));
      record.following = controls.map(({ key }) => key);
      for (const field of controls) put(record, texts, field, field.control?.expected(document.view(record)) ?? '');
    },
  );
}

/** A new document. `rows` has the row that each draft became: grouping may change their order. */
export async function buildDocument(
  layout: Layout,
  drafts: readonly Draft[],
  { stem, ...context }: BuildOptions,
): Promise<{ document: BankDocument; rows: FileRecord[] }> {
  refuseOverRows(drafts.length);
  const schema = schemaOf(layout);
  const { root, rows, drafted } = plantTree(schema, drafts);
  const blank = await layout.syntax.create(schema.shape);
  const document = new BankDocument(layout, { root, ...blank, blank, name: stem + layout.extension }, context);
  fillRecords(document, drafted);
  const [name] = layout.naming?.write(document.view(root)) ?? [];
  if (name) document.storage = document.openedAs = { ...document.storage, name };
  return { document, rows };
}

export async function exampleDocument(layout: Layout, context: Context): Promise<BankDocument> {
  const drafts = layout.example(context.clock.today).map((row) => draftOf(schemaOf(layout), row));
  return (await buildDocument(layout, drafts, { ...context, stem: 'example' })).document;
}

export async function emptyDocument(layout: Layout, context: Context): Promise<BankDocument> {
  return (await buildDocument(layout, [{ values: {} }], { ...context, stem: 'batch' })).document;
}

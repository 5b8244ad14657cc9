import type { Field } from '../../model/field';
import { TABLE_KEYS, type Layout } from '../../model/layout';
import { newRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { blankSheet } from '../../syntax/workbook/blank';
import type { Context } from '../document/document';
import { schemaOf } from '../document/schema';
import { exampleDocument } from './build';

/** A table of a layout's headings, to be filled in and converted to that layout. The columns that an example fills come first. */
export async function blankTemplate(layout: Layout, tableLayout: Layout, context: Context): Promise<NamedBytes[]> {
  if (!tableLayout.table) throw new Refusal('not-a-table', { id: tableLayout.id });
  const { fields, shape } = schemaOf(tableLayout.table.forLayout(layout, []));
  const example = await exampleDocument(layout, context);
  const isUsual = ({ key }: Field): boolean => example.rows.some((row) => example.view(row).has(key));
  // What identifies a file or a group is made anew when the table comes back.
  const toFill = fields.filter(({ key, technical }) => {
    const own = example.schema.field(key);
    return !technical && !(own?.unique && own.initial && own.level !== 'row');
  });
  const columns = [
    ...toFill.filter(isUsual),
    ...toFill.filter((field) => !isUsual(field)),
    ...fields.filter(({ key }) => key === TABLE_KEYS.layout),
  ];

  const name = `${layout.id}-template${tableLayout.extension}`;
  if (tableLayout.syntax.family === 'workbook') return [{ name, bytes: await blankSheet('Rows', columns) }];
  const { codec, form } = await tableLayout.syntax.create({ ...shape, fields: { ...shape.fields, row: columns } });
  return codec.write(newRecord('file', {}), form).map((bytes) => ({ name, bytes }));
}

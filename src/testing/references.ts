import { readdirSync, readFileSync } from 'node:fs';
import { buildDocument } from '../engine/convert/build';
import type { Layout } from '../model/layout';
import type { Payment } from '../model/payment';
import type { Values } from '../model/record';
import type { NamedBytes } from '../model/syntax';
import { CONTEXT } from './documents';

interface ExpectedRow {
  /** The neutral value of each filled field, those of the row's groups and of the header included. */
  fields: Values;
  /** What the row means, worked out from the bank's document and not from the layout's table. */
  roles: Payment;
  /** The numbers of its section and group, as in `1.2`, where the values alone do not tell them apart. */
  group?: string;
}

/** A layout's `expected.json`. */
interface Expected {
  /** The parts of the bank's document that the file was read against. */
  readAgainst: string;
  /** What every row has. */
  shared?: Partial<ExpectedRow>;
  rows: ExpectedRow[];
  /** The fields that no sound file can fill, or tell from another, each with the reason. */
  unpinned?: Values;
}

export interface Reference extends Omit<Expected, 'shared'> {
  files: NamedBytes[];
}

const EXPECTED = 'expected.json';

export function referenceOf(layout: Layout): Reference {
  const folder = new URL(`../formats/references/${layout.id}/`, import.meta.url);
  const { shared = {}, rows, ...rest } = JSON.parse(readFileSync(new URL(EXPECTED, folder), 'utf8')) as Expected;
  return {
    ...rest,
    rows: rows.map((row) => ({ ...row, fields: { ...shared.fields, ...row.fields }, roles: { ...shared.roles, ...row.roles } })),
    files: readdirSync(folder)
      .filter((name) => name !== EXPECTED)
      .map((name) => ({ name, bytes: new Uint8Array(readFileSync(new URL(name, folder))) })),
  };
}

/** The files that the layout writes from a reference's values alone. */
export async function writtenFrom(layout: Layout, { rows }: Pick<Reference, 'rows'>): Promise<NamedBytes[]> {
  const drafts = rows.map(({ fields, group }) => ({ values: fields, group, complete: true }));
  const { document } = await buildDocument(layout, drafts, { ...CONTEXT, stem: 'reference' });
  const { codec, form, name } = document.storage;
  const names = layout.naming?.write(document.view(document.root)) ?? [name];
  return codec.write(document.root, form).map((bytes, index) => ({ name: names[index] ?? `${index + 1}-${name}`, bytes }));
}

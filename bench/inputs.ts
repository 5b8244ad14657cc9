import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDocument } from '../src/engine/convert/build';
import { schemaOf } from '../src/engine/document/schema';
import { newRowOf } from '../src/engine/payment/new-row';
import { BUILT_IN } from '../src/formats';
import { localClock } from '../src/model/day';
import type { Layout } from '../src/model/layout';
import { encode } from '../src/syntax/encoding/code-pages';
import { amountNumber, pain001, ppfCsv, sepaPayments } from '../src/testing/files';
import type { Bench } from './measure';

/** Gives the file's path. */
export function generated({ folder }: Bench, name: string, make: () => string | Uint8Array): string {
  const path = join(folder, name);
  if (!existsSync(path)) writeFileSync(path, make());
  return path;
}

export type State = 'clean' | 'faulty';

/** In a faulty one each IBAN has a space in it, which breaks the schema and has a safe fix. */
export const sepaFile = (bench: Bench, rows: number, state: State = 'clean'): string =>
  generated(bench, `${state}${rows}.xml`, () => {
    const text = pain001([sepaPayments(rows)]);
    return state === 'faulty' ? text.replace(/<IBAN>DE\d\d/g, '$& ') : text;
  });

/** PPF banka's CSV. In a faulty one each row's variable symbol has a space in it, which has a safe fix. */
export const czechFile = (bench: Bench, rows: number, state: State = 'clean'): string =>
  generated(bench, `${state}${rows}.csv`, () => {
    const text = ppfCsv(rows, (number) => ({
      name: `Železářství ${number}`,
      message: `Úhrada faktury ${number} za dodané zboží a služby`,
      symbol: `70${state === 'faulty' ? ' ' : ''}${number}`,
    }));
    return encode(text, 'windows-1250');
  });

/** The first row of a layout's example, again and again with another amount. */
export async function repeatedExample(bench: Bench, given: string | Layout, rows: number): Promise<string> {
  const [layout, clock] = [typeof given === 'string' ? BUILT_IN.withId(given) : given, localClock()];
  const [first] = layout.example(clock.today);
  const newRows = Array.from({ length: rows }, (_, index) => newRowOf(schemaOf(layout), { ...first, amount: amountNumber(index) }));
  const { root, storage } = (await buildDocument(layout, newRows, { clock, stem: 'batch' })).document;
  return generated(bench, `${layout.id}.${rows}${layout.extension}`, () => storage.codec.write(root, storage.form)[0] ?? '');
}

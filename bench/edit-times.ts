// Times each kind of edit on an open file, from the page's command to the worker's whole answer.
import type { BankDocument } from '../src/engine/document/document';
import { setsGroupApart } from '../src/engine/document/schema';
import { addDays } from '../src/model/day';
import type { Command, Origin } from '../src/protocol';
import { desk } from '../src/worker/desk';
import { deskFileOf } from '../src/worker/desk-files';
import { medians } from './measure';

const ROUNDS = 3;
const ROWS_IN_VIEW = 50;

const rowAt = (top: number): { top: number; bottom: number } => ({ top, bottom: top });

/** Those that the layout has a field for. All are to early rows, which have most rows after them. */
function editsOf(document: BankDocument): Record<string, Command> {
  const { schema, root, rows } = document;
  const first = document.view(rows[0] ?? root);
  const filled = schema.fields.filter(({ key, control }) => !control && first.has(key));
  const withRole = (role: RegExp): string | undefined => filled.find(({ key }) => schema.rolesOf(key).some((own) => role.test(own)))?.key;
  const [date, shared] = [withRole(/^date$/), filled.find(({ key }) => setsGroupApart(schema, key))?.key];
  const unique = filled.find((field) => field.unique && field.level === 'row')?.key;
  const another = (key = ''): string => (schema.field(key)?.type.kind === 'date' ? addDays(first.value(key), 7) : '12345');
  const set = (name: string, row: number, key: string | undefined, typed = another(key)): Record<string, Command> => {
    if (!key) return {};
    if (schema.levelOf(key) === 'file') return { [`${name} in the header`]: { do: 'set-header', key, typed } };
    return { [name]: { do: 'set', range: { ...rowAt(row), keys: [key] }, typed } };
  };
  return {
    ...set('an amount', 1, withRole(/^amount$/), '77.70'),
    ...set('an account', 2, withRole(/^(counterparty|creditor)\.(account|iban|number)$/)),
    ...set('a date', 3, date),
    ...set('a group’s value', 4, shared === date ? undefined : shared),
    ...set('a unique value', 5, unique, unique && first.value(unique)),
    adding: { do: 'add', rows: rowAt(6) },
    duplicating: { do: 'duplicate', rows: rowAt(8) },
    deleting: { do: 'delete', rows: rowAt(10) },
    'holding back': { do: 'hold', rows: rowAt(11) },
  };
}

export async function editTimes(files: Origin['files'], layout: string | undefined): Promise<Record<string, number>> {
  const { id } = (await desk.openAs(files, { layout })).summary;
  while (desk.checkSome(id) < 1);
  const { columns } = desk.summary(id);
  const inView = { blocks: [{ top: 0, bottom: ROWS_IN_VIEW - 1 }], keys: columns.filter(({ folded }) => !folded).map(({ key }) => key) };
  desk.blocks(id, inView);
  const timeOf = (command: Command): number => {
    const start = performance.now();
    if (!structuredClone(desk.run(id, command, inView, 0)).changed) throw new Error(`${JSON.stringify(command)} changed nothing`);
    return performance.now() - start;
  };
  const edits = Object.entries(editsOf(deskFileOf(id).document));
  return medians({ folder: '', runs: ROUNDS }, () =>
    Object.fromEntries([
      ...edits.map(([name, command]) => [name, timeOf(command)] as const),
      ...edits.toReversed().map(([name]) => [`undoing ${name}`, timeOf({ do: 'undo' })] as const),
    ]),
  );
}

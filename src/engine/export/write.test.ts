import { expect, it } from 'vitest';
import { CONTEXT, openText, typeInto } from '../../testing/documents';
import { dueDay, ppfCsv } from '../../testing/files';
import { saveDocument } from './write';

/** An edited document whose writer has a fault. */
async function miswritten(spoil) {
  const document = await openText(ppfCsv(2, undefined, dueDay(CONTEXT.clock.today)));
  typeInto(document, 1, { message: 'Rent' });
  const { codec } = document.storage;
  const write = (root, form) => codec.write(root, form).map((bytes) => Buffer.from(spoil(Buffer.from(bytes).toString('latin1')), 'latin1'));
  document.storage = { ...document.storage, codec: { ...codec, write } };
  return document;
}

it.each([
  [
    'an amount',
    (text) => text.replace('102.00', '120.00'),
    { id: 'read-back-value', params: { row: 2, wanted: '102.00', found: '120.00' } },
  ],
  [
    'an account',
    (text) => text.replace('5873414774', '5873414775'),
    { id: 'read-back-value', params: { row: 1, what: 'payer’s account' } },
  ],
  ['a bank code', (text) => text.replace(',0100,', ',0800,'), { id: 'read-back-value', params: { found: '0800' } }],
  ['a message', (text) => text.replace('Rent', 'Rant'), { id: 'read-back-value', params: { wanted: 'Rent', found: 'Rant' } }],
  ['the number of rows', (text) => text.replace(/[^\n]+\n$/, ''), { id: 'read-back-count', params: { found: 1, wanted: 2 } }],
])('refuses a file that reads back with a change in %s', async (_what, spoil, refusal) => {
  await expect(saveDocument(await miswritten(spoil))).rejects.toMatchObject(refusal);
});

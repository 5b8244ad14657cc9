import { expect, it } from 'vitest';
import { exportBatch } from '../engine/export/export';
import { checkedDefinition, ownLayout } from '../formats/own';
import { errorsOf } from '../testing/batches';
import { openTable } from '../testing/conversions';
import { openExample, rulesBroken } from '../testing/documents';
import { desk } from './desk';

const ACCOUNTS = ['27114020040000300201355387', '60102010260000042270201111', '03102013900000650204183377'];
const NAMES = ['Stal S.A.', 'Tartak Las', 'Klos s.c.'];
const sampleOf = (lineOf) => ({
  name: 'sample.txt',
  blob: new Blob(ACCOUNTS.map((account, at) => `${lineOf(account, NAMES[at], at + 1)}\r\n`)),
});
const SAMPLES = {
  padded: sampleOf((account, name, number) => `D${account.padEnd(34)}${name.padEnd(30)}000000${number}23456`),
  tight: sampleOf((account, name, number) => `D${account}000000${number}23456${name.padEnd(30)}`),
  delimited: sampleOf((account, name, number) => `${account};${name};${number}0,50`),
};
const guessed = async (sample) => ({
  ...(await desk.guessDefinition(sample)),
  id: 'own.test',
  title: 'Test',
  implies: { currency: 'PLN' },
});
const withAccount = (definition, changes) => ({
  ...definition,
  row: definition.row.map((field) => (field.check === 'polish-account' ? { ...field, ...changes } : field)),
});

async function accountsWritten(definition) {
  const rows = ['27 1140 2004 0000 3002 0135 5387', `PL${ACCOUNTS[1]}`, ACCOUNTS[2]].map((account, at) => {
    return { Payee: NAMES[at], Account: account, Amount: '10.00', Currency: 'PLN' };
  });
  const { parts } = await exportBatch(await openTable(...rows), { target: ownLayout(checkedDefinition(definition)) });
  expect(errorsOf(parts[0].document)).toEqual([]);
  return Buffer.from(parts[0].files[0].bytes)
    .toString()
    .match(/(PL)?\d{26}/g);
}

it.each(Object.keys(SAMPLES))('a %s sample’s accounts of 26 digits are guessed, and new ones are written so', async (name) => {
  const definition = await guessed(SAMPLES[name]);
  expect(definition.row).toContainEqual(expect.objectContaining({ role: 'creditor.account', check: 'polish-account' }));
  expect(await desk.tryDefinition(definition, SAMPLES[name])).toMatchObject({ proof: { is: 'same' }, cautions: [] });
  expect(rulesBroken(await openExample(ownLayout(checkedDefinition(definition))))).toEqual([]);
  for (const role of ['creditor.account', 'creditor.number', 'creditor.iban'])
    expect(await accountsWritten(withAccount(definition, { role }))).toEqual(ACCOUNTS);
});

it('a definition without the check writes IBANs as ever, and the designer says so', async () => {
  const definition = withAccount(await guessed(SAMPLES.padded), { check: undefined });
  expect(await accountsWritten(definition)).toEqual(ACCOUNTS.map((account) => `PL${account}`));
  expect((await desk.tryDefinition(definition, SAMPLES.padded)).cautions).toMatchObject([{ is: 'unchecked-nrb' }]);
});

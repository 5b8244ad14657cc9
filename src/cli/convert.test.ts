import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { germanIban, pain001, PAYER_IBAN, sepaPayments } from '../testing/files';
import { convertFiles } from './convert';
import { parseOptions } from './options';
import * as terminal from './output';

let [folder, printed] = ['', ''];

beforeEach(() => {
  [folder, printed] = [mkdtempSync(join(tmpdir(), 'batchdesk-')), ''];
  vi.spyOn(terminal, 'write').mockImplementation((_channel, text) => void (printed += text));
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

function run(lines, { output, ...options }) {
  writeFileSync(join(folder, 'list.csv'), lines.join('\n'));
  const given = { today: '2026-12-21', to: 'gb.barclays.sif', set: ['date=2026-12-22', 'debtor.account=63748472'], ...options };
  return convertFiles([join(folder, 'list.csv')], parseOptions({ ...given, output: join(folder, output) }));
}

describe('convert --split', () => {
  const LONG = ['Name,Sort code,Account number,Amount (GBP)', ...Array(351).fill('J Marsh,08-99-99,66374958,1.00')];

  it('is suggested where a file is too long, and writes a folder or a zip', async () => {
    expect([await run(LONG, { output: 'parts/' }), printed]).toEqual([1, expect.stringContaining('--split')]);
    expect(await run(LONG, { output: 'parts/', split: true })).toBe(0);
    expect(await run(LONG, { output: 'parts.zip', split: true })).toBe(0);
    const names = ['list-1.txt', 'list-2.txt'];
    expect([readdirSync(join(folder, 'parts')), Object.keys(unzipSync(readFileSync(join(folder, 'parts.zip'))))]).toEqual([names, names]);
  });

  it('writes no part while another has an error', async () => {
    expect(await run([...LONG, 'Heron,08-99-99,66374958,much'], { output: 'parts/', split: true })).toBe(1);
    expect(readdirSync(folder)).toEqual(['list.csv']);
  });
});

describe('convert --column', () => {
  const LIST = ['Name,Sort code,Account number,Owed (GBP),Agreed=final', 'J Marsh,089999,66374958,9.00,7.00', 'Total:,,,9.00,7.00'];

  it('reads a column as told, and passes on what was skipped', async () => {
    await run(LIST, { output: 'out.txt', column: ['Agreed=final=amount'], set: ['currency=GBP'], json: true });
    const { totals, conversion } = JSON.parse(printed.split('\n')[0]);
    expect([totals, conversion.notes.map(({ rule }) => rule)]).toEqual([{ GBP: '7.00' }, ['skipped-total']]);
  });

  it('refuses a heading or a role that does not exist', async () => {
    await expect(run(LIST, { output: 'out.txt', column: ['Paid=amount'] })).rejects.toMatchObject({ id: 'unknown-column' });
    await expect(run(LIST, { output: 'out.txt', column: ['Name=who'] })).rejects.toMatchObject({ id: 'unknown-key' });
    expect(() => run(LIST, { to: 'table.xlsx', output: 'out.xlsx', column: ['Name=who'] })).toThrow('bad-option');
  });

  it('sends a column to a field of the target', async () => {
    const lines = ['Name,Sort code,Account number,Amount (GBP),Dealer’s ticket', 'J Marsh,08-99-99,66374958,1.00,FX771'];
    await run(lines, { output: 'out.txt', column: ['Dealer’s ticket=dealNumber'], force: true });
    expect(readFileSync(join(folder, 'out.txt'), 'latin1')).toContain('FX771');
  });
});

it('warns of two among many files that have one id', async () => {
  const batches = sepaPayments(3).map((payment) => pain001([[payment]]));
  batches[1] = batches[1].replace(/<MsgId>[^<]*/, '<MsgId>OTHER');
  const paths = batches.map((_, index) => join(folder, `${index}.xml`));
  paths.forEach((path, index) => writeFileSync(path, batches[index]));
  await convertFiles(paths, parseOptions({ to: 'iso.pain001.03', output: join(folder, 'out/') }));
  expect(printed.split('\n').filter((line) => line.includes('same file id'))).toEqual([
    expect.stringMatching(/2.xml: warning: .*0.xml has/),
  ]);
});

describe('the payer of each of many files', () => {
  const OTHER = germanIban(9);

  async function warnings(options, names = ['own.xml', 'other.xml', 'list.csv']) {
    const batch = pain001([sepaPayments(2)]);
    writeFileSync(join(folder, 'own.xml'), batch);
    writeFileSync(join(folder, 'other.xml'), batch.replaceAll(PAYER_IBAN, OTHER));
    writeFileSync(join(folder, 'list.csv'), `Name;IBAN;Amount (EUR)\nWeber Druck;${germanIban(1)};10,50\n`);
    const accounts = [{ account: PAYER_IBAN, currency: 'EUR', formats: ['iso.pain001.09'] }];
    writeFileSync(join(folder, 'zirbe.json'), JSON.stringify({ version: 1, name: 'Zirbe GmbH', accounts }));
    const paths = names.map((name) => join(folder, name));
    await convertFiles(paths, parseOptions({ to: 'iso.pain001.09', output: join(folder, 'out/'), ...options }));
    return printed.split('\n').filter((line) => /: warning: (--set|The payer’s account)/.test(line));
  }

  it.each(['iso.pain001.03', 'iso.pain001.09'])('is named where --set replaces it in %s', async (to) => {
    expect(await warnings({ to, set: [`debtor.account=${PAYER_IBAN}`] })).toEqual([
      expect.stringMatching(`other.xml: .*${OTHER} → ${PAYER_IBAN}`),
    ]);
  });

  it('is named in the JSON too, by its name as well', async () => {
    await warnings({ set: ['debtor.name=Kern AG', `default.debtor.account=${OTHER}`], json: true });
    const reports = printed.split('\n').flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []));
    const replaced = [expect.stringMatching(/→ Kern AG$/)];
    expect(reports.map(({ payerWarnings }) => payerWarnings)).toEqual([replaced, replaced, undefined]);
  });

  it.each([[undefined], [['other.xml']]])('is warned of where it is not the company’s, among %s', async (names) => {
    expect(await warnings({ company: join(folder, 'zirbe.json') }, names)).toEqual([
      expect.stringMatching(`other.xml: .*${OTHER}.*Zirbe GmbH`),
    ]);
  });
});

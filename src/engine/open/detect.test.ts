import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { LACKING } from '../../formats/lacking';
import { encode } from '../../syntax/encoding/code-pages';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { exampleText, findingsOf, openExample, openText, rulesBroken } from '../../testing/documents';
import { germanIban, pain001, sepaPayments } from '../../testing/files';
import { referenceOf } from '../../testing/references';
import { detect, fileSetsOf, likelyLayouts } from './detect';

const fileOf = (content, name = 'list.csv') => ({ name, bytes: typeof content === 'string' ? encode(content, 'utf-8') : content });
const textOf = (lines) => `${lines.join('\r\n')}\r\n`;
const likelyFor = async (lines) => (await likelyLayouts(BUILT_IN, fileOf(textOf(lines)))).map(({ id }) => id);

/** More than a file's extension adds. */
const CLEAR_LEAD = 0.02;
const areTied = (one, other) => Boolean(one.tiesWith?.includes(other.id) || other.tiesWith?.includes(one.id));

describe.each(LAYOUTS.map((layout) => [layout.id, layout]))('%s', (id, layout) => {
  it.each([
    ['example', async () => (await openExample(layout)).files],
    ['reference file', () => referenceOf(layout).files],
  ])('wins outright with its %s, or in a tie that is declared', async (_what, filesOf) => {
    const [set, ...others] = await fileSetsOf(BUILT_IN, await filesOf());
    const candidates = set.layout ? [{ layout: set.layout, score: 1 }] : await detect(BUILT_IN, set.files[0]);
    const close = candidates.filter(({ score }) => score > candidates[0].score - CLEAR_LEAD).map((candidate) => candidate.layout);
    expect([others, close.filter((other) => !areTied(layout, other)).map((other) => other.id)]).toEqual([[], [layout.profileOf ?? id]]);
  });
});

describe('a list that only resembles a bank’s file', () => {
  const UK = ['089999,J MARSH,66374958', '107999,C FEATHER,88837491', '202959,A WU,63748472'];

  it.each([
    ['empty cells where a bank has optional ones', [1, 2, 3].map((n) => `Weber,,,Invoice ${n},Berlin,${germanIban(n)},12.50,EUR,`)],
    ['a number and a date in front', [1, 2, 3].map((n) => `${n};1${n}.01.2027;Weber;${germanIban(n)};12,50;EUR;Rent;Berlin;A1;;`)],
    ['headings of its own', ['Sort code,Name,Account,Amount,Reference', ...UK.map((payee) => `${payee},12.50,WAGES`)]],
    ['headings in another language', ['Agence,Nom,Compte,Montant,Objet,Centre', ...UK.map((payee) => `${payee},12.50,WAGES,HQ`)]],
    ['a bank’s header in every row', [1, 2, 3].map((n) => `KZ86125KZT5004100100,Aigul,KZT,${n}2.50,Rent`)],
    ['other values in a bank’s columns', UK.map((payee) => `${payee},13/01/2027,12.50,HQ`)],
  ])('is a table: %s', async (_what, lines) => expect(await likelyFor(lines)).toEqual(['table.csv']));

  it('is a close call where only its headings, or only one column, speak against the bank', async () => {
    const headed = ['Sort code,Name,Account,Amount,Reference,Notes', ...UK.map((payee) => `${payee},1250,WAGES,`)];
    expect(await likelyFor(headed)).toEqual(['table.csv', 'gb.barclays.three-day-sif']);
    expect(await likelyFor(UK.map((payee) => `${payee},1250,WAGES`))).toEqual(['gb.barclays.three-day-sif', 'table.csv']);
    expect(findingsOf(await openText(textOf(headed)))).toMatchObject([{ rule: 'ambiguous-layout', message: /Barclays/ }]);
    expect(rulesBroken(await openText(textOf(headed), undefined, { table: { minorUnits: true } }))).toEqual([]);
  });
});

describe('a bank’s file stays the bank’s', () => {
  it('with another fault in every row', async () => {
    const lines = ['0899,J MARSH,66374958,1,A,99', '107999,,88837491,1,A,99', '202959,A WU,X,1,A,99', '202959,A WU,63748472,?,A,99'];
    expect(await likelyFor(lines)).toEqual(['gb.barclays.three-day-sif']);
  });

  it('with a separator too many in every row', async () => {
    const text = await exampleText(layoutWithId('cz.ppf.csv-domestic'));
    expect(await likelyFor(text.replace(/(?<=\d)\.(?=\d\d,)/g, ',').split('\n'))).toEqual(['cz.ppf.csv-domestic']);
  });
});

describe('a well-known format that has no layout', () => {
  const padded = (width, ...records) => textOf(records.map((record) => record.padEnd(width)));
  const zipOf = (parts) => zipSync(Object.fromEntries(parts.map(([name, text = 'x']) => [name, encode(text, 'utf-8')])), { level: 0 });
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const asMessage = (id) =>
    pain001([sepaPayments(1)])
      .replaceAll('pain.001.001.03', id)
      .replaceAll('CstmrCdtTrfInitn', 'Other');

  // prettier-ignore
  const SAMPLES = [
    ['Nacha ADV', padded(94, '101 12345678012345678902612210930A094101FIRST BANK', `${'5280FIRST BANK'.padEnd(50)}ADV`)],
    ['CPA 005', padded(1464, 'A00000000112345678900001026355' + '00420')],
    ['KB BEST', padded(351, 'HI000000000261221', '01000012026122120261222CZK')],
    ['DTAUS', '0128AGK3704004400000000ZIRBE GMBH'.padEnd(128)],
    ['DTAZV', '0256Q370400440532013000ZIRBE GMBH'.padEnd(256)],
    ['Norma 34', padded(600, '01ORD34145001B12345674000')],
    ['CFONB 160 or 320', padded(160, `${'0302        123456'.padEnd(80)}E     005500123456789A`.padEnd(149) + '30004')],
    ['EDIFACT', "UNA:+.? 'UNB+UNOC:3+ZIRBE+BANK+261221:0930+1'UNH+1+PAYMUL:D:96A:UN'"],
    ['ANSI X12', 'ISA*00*          *00*          *ZZ*ZIRBE~'],
    ['ISO 20022 pacs.008', asMessage('pacs.008.001.08')],
    ['ISO 20022 pain.013', asMessage('pain.013.001.09')],
    ['SWIFT MT202', '{1:F01COBADEFFAXXX0000000000}{2:I202BARCGB22XXXXN}{4:\r\n:20:A\r\n:21:B\r\n:32A:261222EUR1,\r\n:58A:BARCGB22\r\n-}'],
    ['OFX', 'OFXHEADER:100\r\nDATA:OFXSGML\r\n\r\n<OFX>'],
    ['QIF', encode('\ufeff!Type:Bank\r\nD12/21/2026\r\nT-10.00\r\n^\r\n', 'utf-16le')],
    ['BAI2', textOf(['01,123456780,ZIRBE,261221,0930,1,80,,2/', '02,ZIRBE,123456780,1,261218,,USD,2/', '03,1234567,USD,010,125000,,/'])],
    ['CODA', padded(128, '0000021122630005        00000001  ZIRBE NV', '12001BE68539007547034')],
    ['Norma 43', padded(80, '11210004180200051332261201261221200000000125000978' + '3ZIRBE SL', '22    0418261202')],
    ['CFONB 120', padded(120, '0130004    00550EUR2 0123456789A  181226')],
    ['Flat OpenDocument', '<?xml version="1.0"?>\n<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"/>'],
    ['Apple Numbers or Pages', zipOf([['Index/Document.iwa'], ['preview.jpg']])],
    ['Excel 2003 XML', '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"></Workbook>'],
    ['HTML', '<!DOCTYPE html>\n<html><table><tr><td>Weber</td><td>12,50</td></tr></table></html>'],
    ['Word', zipOf([['[Content_Types].xml'], ['word/document.xml']])],
    ['PowerPoint', zipOf([['[Content_Types].xml'], ['ppt/presentation.xml']])],
    ['OpenDocument', zipOf([['mimetype', 'application/vnd.oasis.opendocument.text'], ['content.xml']])],
    ['7-Zip', latin1('7z\xbc\xaf\x27\x1c\0\x04\0\0\0\0')],
    ['RAR', latin1('Rar!\x1a\x07\x01\0\0\0')],
    ['gzip', latin1('\x1f\x8b\x08\0\0\0\0\0\0\x03')],
    ['PGP or PKCS #7', '-----BEGIN PGP MESSAGE-----\n\nhQEMA\n'],
  ];

  it.each(SAMPLES)('is named: %s', (format, content) =>
    expect(detect(BUILT_IN, fileOf(content))).rejects.toMatchObject({ id: 'lacking-format', params: { format } }),
  );

  it('has a sample here', () => {
    const unsampled = LACKING.filter(([name]) => !SAMPLES.some(([format]) => format.startsWith(name.replace('$1', ''))));
    expect(unsampled).toEqual([]);
  });

  it('still opens as a table for one who says how', async () => {
    const text = '110,20261222,123000,11402004,0,"27114020040000300201355387","61109010140000071219812874","Zirbe","Kowal"\r\n';
    const document = await openText(text, undefined, { table: { minorUnits: true, roles: { 'Column C': 'amount' } } });
    expect(document.view(document.rows[0]).role('amount')).toBe('1230.00');
  });
});

import { expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { exampleText, openText, savedText } from '../../testing/documents';
import { pain001v09 } from '../iso/pain001';
import { austrianTransfers } from './pain001';

async function converted(address) {
  const xml = (await exampleText(pain001v09)).replace(/<Cdtr>.*?<\/Cdtr>/s, `<Cdtr><Nm>Duna Kft</Nm><PstlAdr>${address}</PstlAdr></Cdtr>`);
  return convert(await openText(xml), austrianTransfers);
}

const inParts = (line) => `<StrtNm>Fo utca</StrtNm><TwnNm>Budapest</TwnNm><Ctry>HU</Ctry><AdrLine>${line}</AdrLine>`;

it('moves a line into the street, and reports it', async () => {
  const { document, report } = await converted(inParts('Hátsó udvar'));
  expect(document.findings.errors).toEqual([]);
  expect(await savedText(document)).toContain('<StrtNm>Fo utca, Hatso udvar</StrtNm>');
  expect(report.find(({ name }) => name === 'creditor.street')).toMatchObject({ outcome: 'rewritten' });
});

it('leaves no line behind when the result’s address is split', async () => {
  const { document } = await converted('<Ctry>HU</Ctry><AdrLine>Vaci utca 12. II. em. 3.</AdrLine><AdrLine>1052 Budapest</AdrLine>');
  fixAll(document, (finding) => isFixable(finding) && finding.rule === 'address-in-lines');
  expect(document.findings.errors).toEqual([]);
  expect(await savedText(document)).toContain('<StrtNm>Vaci utca 12. II. em. 3.</StrtNm>');
});

it.each(['a'.repeat(62), `${'a'.repeat(60)}æ`])('keeps a line that does not fit as an error, and offers no loss', async (line) => {
  const { document } = await converted(inParts(line));
  expect(document.findings.errors.map(({ rule, fix }) => [rule, fix])).toEqual([['address-line-not-taken', undefined]]);
});

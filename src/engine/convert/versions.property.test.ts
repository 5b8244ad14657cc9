import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layoutWithId } from '../../testing/catalogue';
import { openText, savedText } from '../../testing/documents';
import { germanIban } from '../../testing/files';
import { leavesOf, messagesOf } from '../../testing/iso-messages';
import { convert } from './convert';

const SEED = 20022;
const RUNS = 20;

// prettier-ignore
const MESSAGES = {
  'iso.pain001.03': ['pain.001.001.03', 'CstmrCdtTrfInitn', 'CustomerCreditTransferInitiationV03'],
  'iso.pain001.09': ['pain.001.001.09', 'CstmrCdtTrfInitn', 'CustomerCreditTransferInitiationV09'],
  'iso.pain008.02': ['pain.008.001.02', 'CstmrDrctDbtInitn', 'CustomerDirectDebitInitiationV02'],
  'iso.pain008.08': ['pain.008.001.08', 'CstmrDrctDbtInitn', 'CustomerDirectDebitInitiationV08'],
};

const forMessages = (id, check, numRuns = RUNS) =>
  fc.assert(fc.asyncProperty(fc.oneof(...[2, 5].map((rarity) => messagesOf(...MESSAGES[id], rarity))), check), {
    seed: SEED,
    numRuns,
    endOnFailure: true,
  });

async function converted(xml, from, to) {
  const { document, report } = await convert(await openText(xml, layoutWithId(from)), layoutWithId(to));
  const text = await savedText(document);
  const again = await openText(text, layoutWithId(to));
  const told = (...outcomes) =>
    report.filter(({ outcome }) => outcomes.includes(outcome)).flatMap(({ rows }) => rows.flatMap(({ before }) => before.split('\n')));
  // What the schema says, where the layout's own rule on a field would speak instead.
  const invalid = again.outline.records
    .flatMap((record) => again.storage.codec.faultsOf(record))
    .map(({ field, rule }) => `${field} ${rule}`);
  return { text, leaves: leavesOf(text), invalid, leftOut: told('left-out'), changed: told('left-out', 'shortened', 'rewritten') };
}

/** A newer path as the older schema spells it. */
const older = (path) =>
  path
    .replace(/BICFI$/, 'BIC')
    .replace(/AnyBIC$/, 'BICOrBEI')
    .replace(/AdmstnZone$/, 'AdmstnZn')
    .replace(/(AdrTp|ReqdExctnDt|Frqcy)\/(Cd|Dt|Tp)$/, '$1')
    .replace(/(CtctDtls\/Othr)\/Id$/, '$1')
    .replace(/(RfrdDocAmt\/(?:DscntApld|Tax)Amt)\/Amt/, '$1')
    .replace('RmtLctnDtls/', 'RmtLctn');

const NEWER_ONLY = new RegExp(
  [
    'Adr/(BldgNm|Flr|PstBx|Room|TwnLctnNm|DstrctNm|AdrTp/Prtry)',
    '/(LEI|UETR|UnitCcy|Sgntr|Prxy|LineDtls|TaxRmt|GrnshmtRmt|(Orgnl)?TrckgDays|OrgnlRsn|MndtRltdInf/Rsn)\\b',
    'SplmtryData',
    'CtctDtls/(EmailPurp|JobTitl|Rspnsblty|Dept|PrefrdMtd|Othr/ChanlTp|Othr\\[)',
    '(SvcLvl|RmtLctnDtls|DscntApldAmt|RfrdDocAmt/TaxAmt)\\[',
    'RfrdDocAmt/(DscntApld|Tax)Amt/Tp',
    'Frqcy/(Prd|PtInTm)',
    ' (MIKS|FRTN)$',
  ].join('|'),
);

/** The leaves of one message that are not in the other. */
const missingFrom = (others, leaves) => [...leaves].filter(([path, text]) => others.get(path) !== text);
const inOlderSpelling = (leaves) => new Map([...leaves].map(([path, text]) => [older(path), text]));

/** Leaving out the first of two elements renumbers the second. */
const withoutNumbers = ([path, text]) => `${path.replace(/(?<!PmtInf|TxInf)\[\d+\]/g, '')} ${text}`;

function without(leaves, others) {
  const rest = [...others].map(withoutNumbers);
  return [...leaves].filter((leaf) => {
    const index = rest.indexOf(withoutNumbers(leaf));
    return index < 0 || !rest.splice(index, 1);
  });
}

describe.each([
  ['iso.pain001.03', 'iso.pain001.09'],
  ['iso.pain008.02', 'iso.pain008.08'],
])('between %s and %s', (olderId, newerId) => {
  it('any older message arrives whole, and comes back as it was', () =>
    forMessages(olderId, async (xml) => {
      const leaves = leavesOf(xml);
      const there = await converted(xml, olderId, newerId);
      const back = await converted(there.text, newerId, olderId);
      expect([there.invalid, back.invalid]).toEqual([[], []]);
      // The newer schema takes the address of a remittance advice only with its method.
      const lost = [...leaves].filter(
        ([path]) => /RmtLctn(Elctrnc|Pstl)Adr/.test(path) && !leaves.has(path.replace(/RmtLctn.*/, 'RmtLctnMtd')),
      );
      expect(without(leaves, inOlderSpelling(there.leaves)).map(withoutNumbers).sort()).toEqual(lost.map(withoutNumbers).sort());
      expect(new Set(there.changed)).toEqual(new Set(lost.map(([, text]) => text)));
      if (lost.length === 0) expect(missingFrom(back.leaves, leaves)).toEqual([]);
      expect(without(leaves, back.leaves)).toHaveLength(lost.length);
      expect(without(back.leaves, leaves).filter(([, text]) => text !== 'NOTPROVIDED')).toEqual([]);
    }));

  it('any newer message loses only what the older schema lacks, and that is listed', () =>
    forMessages(newerId, async (xml) => {
      const leaves = leavesOf(xml);
      const { leaves: arrived, invalid, leftOut, changed } = await converted(xml, newerId, olderId);
      // A sequence decides how a debit is treated, so one that the older schema lacks stays and is marked.
      expect(invalid.filter((fault) => !(/equence/.test(fault) && xml.includes('RPRE')))).toEqual([]);
      const isNewer = ([path, text]) => NEWER_ONLY.test(`${path} ${text}`);
      const gone = [...leaves].filter(isNewer);
      expect(gone.filter(([, text]) => !leftOut.includes(text))).toEqual([]);

      const placed = [...leaves].filter((leaf) => !isNewer(leaf)).map(([path, text]) => [older(path), text]);
      const strays = without(placed, arrived).filter(([path, text]) => {
        if (path.endsWith('DtTm')) return arrived.get(path.replace('/DtTm', '')) !== text.slice(0, 10) || !changed.includes(text);
        if (path.endsWith('/Cd')) return without([[path.replace(/Cd$/, 'Prtry'), text]], arrived).length > 0;
        // These names may not stand without an address, which may have had only newer parts.
        if (/(ChqFr|DlvrTo|RmtLctnPstlAdr)\/Nm$/.test(path)) return placed.some(([other]) => other.startsWith(path.replace(/Nm$/, 'Adr')));
        // A group's instruction goes to each of its rows that has none of its own.
        const [, group] = /^(PmtInf[^/]*)\/InstrForDbtrAgt$/.exec(path) ?? [];
        const first = `${group}/CdtTrfTxInf/InstrForDbtrAgt`;
        return !group || (leaves.has(first) ? !leftOut.includes(text) : arrived.get(first) !== text);
      });
      expect(strays).toEqual([]);
    }));
});

describe.each(['cz.equa.pain001', 'cz.ppf.sepa', 'cz.sberbank.sepa', 'ro.unicredit.sepa', 'bg.budget.pain001'])('%s', (id) => {
  it('takes any message with its groups and ids, lists what it does not take, and gives back all that it has', () =>
    forMessages(
      'iso.pain001.09',
      async (generated) => {
        // These banks pay only to an IBAN.
        const xml = generated.replace(/(<(?:Db|Cd)trAcct><Id>)<Othr>.*?<\/Othr>/g, `$1<IBAN>${germanIban(1)}</IBAN>`);
        const leaves = leavesOf(xml);
        const there = await converted(xml, 'iso.pain001.09', id);
        expect(there.invalid).toEqual([]);
        const ids = [...leaves].filter(([path, text]) => /(MsgId|PmtInfId|PmtId\/\w+Id|CreDtTm)$/.test(path) && /^[\w:-]+$/.test(text));
        expect(missingFrom(there.leaves, ids)).toEqual([]);
        const texts = [...there.leaves.values()].join('\n');
        // The report may speak of charges by their meaning.
        const isListed = (text) => [text, { DEBT: 'payer', CRED: 'payee' }[text]].some((said) => there.changed.includes(said));
        expect([...leaves].filter(([, text]) => !texts.includes(text) && !isListed(text))).toEqual([]);

        const back = await converted(there.text, id, 'iso.pain001.03');
        expect([missingFrom(back.leaves, there.leaves), back.changed]).toEqual([[], []]);
      },
      RUNS / 4,
    ));
});

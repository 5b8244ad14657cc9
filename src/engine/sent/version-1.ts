import { word } from '../../messages/translate';
import { hashOf } from '../../model/hash';
import type { BankAnswer } from '../../model/record';
import type { BankDocument } from '../document/document';
import { likenessOf } from './checksums';
import type { Answered, Claim, Evidence } from './evidence';

function claimOf({ status, faults, judged, resend }: BankAnswer): Claim | undefined {
  if (status === 'unmentioned') return undefined;
  return { status, scope: status === 'accepted' ? 'unlisted' : 'payment', faults: resend ? [] : faults, judged: hashOf(judged) };
}

/** A draft of version 1 has the bank's last word among its edits, on the records themselves. */
export function evidenceOfVersion1(document: BankDocument): Evidence[] {
  const { answer } = document.root;
  if (!answer) return [];
  const gone = [...document.history.originals.keys()].filter((record) => record.level === 'row');
  const rows = [...new Set([...document.rows, ...gone])].flatMap((own): Answered[] => {
    const [currency, amount] = Object.entries(own.answer?.amounts ?? {})[0] ?? [];
    if (!own.answer || currency === undefined || amount === undefined) return [];
    return [{ own, amount, currency, likeness: likenessOf(document.view(own)), claim: claimOf(own.answer) }];
  });
  return [{ id: '', name: word('earlier-answers'), sending: 0, sendingsThen: 1, rows, faults: answer.resend ? [] : answer.faults }];
}

// "Was it paid?" over what a batch has sent, with the statements' word entered into its dossier.
import { reasonFor } from '../../formats/iso/status-report';
import { word } from '../../messages/translate';
import { addDays } from '../../model/day';
import { error } from '../../model/finding';
import { grouped } from '../../model/grouped';
import { hashOf } from '../../model/hash';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import { reconcile, type Reconciliation, type Settlement, type Superseded } from '../reconcile/reconcile';
import { dossierOf } from '../sent/dossier';
import type { Claim, SentPayment } from '../sent/evidence';
import { keyOfRole, RESEND } from '../sent/faults';
import { evidenceOf, idOf, sentFile } from './entering';

interface Version extends SentPayment {
  sending: number;
}

/** Each row's payments, the earliest first. A row that no saved or answered file had counts as it is now, unless it is held back. */
async function versionsOf(batch: BankDocument): Promise<Map<FileRecord, Version[]>> {
  const dossier = dossierOf(batch);
  const places = dossier.sendings
    .map((_, place) => place)
    .filter((place) => place > 0 || dossier.evidence.some(({ sending }) => sending === 0));
  const files = await Promise.all(
    places.map(async (sending) => (await sentFile(batch, sending)).payments.map((payment) => ({ ...payment, sending }))),
  );
  const sent = grouped(files.flat(), ({ own }) => own);
  const asItIs = (own: FileRecord): Version[] => (own.held ? [] : [{ own, sent: batch.view(own), sending: 0 }]);
  const rows = new Set([...batch.rows, ...sent.keys()]);
  return new Map(Array.from(rows, (own) => [own, sent.get(own) ?? asItIs(own)] as const).filter(([, versions]) => versions.length > 0));
}

function claimOf(batch: BankDocument, own: FileRecord, settlement: Settlement): Claim | undefined {
  const { status, doubt, entries, reason = '', explanation = '' } = settlement;
  if (status === 'not-found' || entries.length === 0) return undefined;
  const time = entries.reduce((latest, { date }) => (date > latest ? date : latest), '0');
  const entry = hashOf(JSON.stringify([status, entries.map(({ row: _row, statement: _statement, ...facts }) => facts)]));
  const { meaning = '', advice = '', role } = reasonFor(reason);
  const details = { field: keyOfRole(batch.view(own), role), source: entries.at(-1)?.statement, fix: RESEND };
  const faults = [
    ...(status === 'returned' ? [error('returned', { ...details, params: { day: time, meaning, advice } })] : []),
    ...(status === 'unsure' ? [error('statement-unsure', { ...details, params: { explanation } })] : []),
  ];
  // Whatever else is in doubt about a payment that was booked twice, the money has gone.
  return { status: doubt === 'debited-twice' ? 'paid' : status, scope: 'payment', time, entry, faults };
}

/** When each payment is known to have come back, by its row's id and its sending. */
function returnDaysIn(batch: BankDocument): Map<string, string | undefined> {
  const dossier = dossierOf(batch);
  return new Map(
    dossier.evidence.flatMap(({ sending, rows }) =>
      rows.flatMap(({ own, claim }) => (claim?.status === 'returned' ? [[`${own.id} ${sending}`, claim.time] as const] : [])),
    ),
  );
}

/** The settlements name the rows as the batch has them. One that was deleted since it was sent has none. */
export async function hearStatements(batch: BankDocument, statements: readonly BankDocument[]): Promise<Reconciliation> {
  const dossier = dossierOf(batch);
  const hasFailed = ({ own, sending }: Version): boolean => /^(rejected|returned)$/.test(dossier.fateOf(own).stateIn(sending) ?? '');
  const versions = [...(await versionsOf(batch)).values()];
  const lives = versions.map((all) => (all.every(hasFailed) ? all.slice(-1) : all.filter((one) => !hasFailed(one))));
  const latest = lives.flatMap((live) => live.at(-1) ?? []);
  const returnDays = returnDaysIn(batch);
  const superseded = latest.flatMap((resend, index) =>
    (versions[index] ?? [])
      .filter((one) => one.sending < resend.sending && hasFailed(one))
      .map(({ own, sent, sending }): Superseded => {
        const saved = dossier.sendings[resend.sending]?.day;
        const days = [returnDays.get(`${own.id} ${sending}`) ?? '', saved ? addDays(saved, -1) : ''];
        return { payment: sent, resend: resend.sent, until: days.sort().at(-1) ?? '' };
      }),
  );
  const result = reconcile(
    latest.map(({ sent }) => sent),
    statements,
    superseded,
  );

  const known = new Set(
    dossier.evidence.flatMap(({ rows }) => rows.flatMap(({ own, claim }) => (claim?.entry ? `${own.id} ${claim.entry}` : []))),
  );
  const claims = new Map<Version, Claim>();
  result.settlements.forEach((settlement, index) => {
    // An old return must not free a resend that is on its way.
    const version = lives[index]?.at(settlement.status === 'returned' ? 0 : -1);
    const claim = version && claimOf(batch, version.own, settlement);
    if (version && claim && !known.has(`${version.own.id} ${claim.entry}`)) claims.set(version, claim);
  });
  const name = statements.map(({ storage }) => storage.name).join(', ');
  const id = idOf([...claims.values()].map(({ entry }) => entry));
  const bySending = grouped(
    latest.map((version, index) => lives[index]?.find((one) => claims.has(one)) ?? version),
    ({ sending }) => sending,
  );
  const spoken = [...bySending].filter(([, versions]) => versions.some((version) => claims.has(version)));
  if (spoken.length > 0)
    dossier.enter(...spoken.map(([sending, versions]) => evidenceOf(batch, { id, name, sending }, versions, { claims, faults: [] })));

  const present = new Set(batch.rows);
  const numberOf = (own: FileRecord | undefined): number => (own && present.has(own) ? batch.numberOf(own) : 0);
  const settlements = result.settlements.map((found, index): Settlement => {
    const version = latest[index];
    const settlement = { ...found, payment: { ...found.payment, row: numberOf(version?.own) } };
    const isContradicted = found.status === 'paid' && version && dossier.fateOf(version.own).stateIn(version.sending) === 'contradicted';
    return isContradicted ? { ...settlement, status: 'unsure', doubt: 'rejected', explanation: word('settled-rejected') } : settlement;
  });
  return { ...result, settlements };
}

// "Was it paid?" over what a batch has sent, with the statements' word entered into its dossier.
import { reasonFor } from '../../formats/iso/status-report';
import { word } from '../../messages/translate';
import { addDays, type Day } from '../../model/day';
import { error, warning } from '../../model/finding';
import { grouped } from '../../model/grouped';
import { hashOf } from '../../model/hash';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import { agree, dayOf } from '../reconcile/orders-and-movements';
import { reconcile, type Reconciliation, type Settlement, type Superseded } from '../reconcile/reconcile';
import { dossierOf } from '../sent/dossier';
import { hasFailed, type Claim, type Debit, type SentPayment } from '../sent/evidence';
import { keyOfRole, RESEND } from '../sent/faults';
import { evidenceOf, idOf, sentFile } from './entering';

export interface Version extends SentPayment {
  batch: BankDocument;
  sending: number;
  /** When it was saved. */
  day?: Day;
}

/** Each row's payments, the earliest first. A row that no saved or answered file had counts as it is now, unless it is held back. */
async function versionsOf(batch: BankDocument): Promise<Map<FileRecord, Version[]>> {
  const dossier = dossierOf(batch);
  const places = dossier.sendings
    .map((_, place) => place)
    .filter((place) => place > 0 || dossier.evidence.some(({ sending }) => sending === 0));
  const files = await Promise.all(
    places.map(async (sending) =>
      (await sentFile(batch, sending)).payments.map((payment) => ({ ...payment, batch, sending, day: dossier.sendings[sending]?.day })),
    ),
  );
  const sent = grouped(files.flat(), ({ own }) => own);
  const asItIs = (own: FileRecord): Version[] => (own.held ? [] : [{ batch, own, sent: batch.view(own), sending: 0 }]);
  const rows = new Set([...batch.rows, ...sent.keys()]);
  return new Map(Array.from(rows, (own) => [own, sent.get(own) ?? asItIs(own)] as const).filter(([, versions]) => versions.length > 0));
}

/** Statements overlap, and two formats may date one entry differently. A claim of an earlier release has only its day. */
function isSameDebit({ time, debit: known }: Claim, debit: Debit): boolean {
  if (known?.format === debit.format) return known.day === debit.day && agree(known.bankReference, debit.bankReference);
  const days = known ? [known.day, known.valueDay] : [dayOf(time)];
  return days[0] === undefined || days.some((day) => day !== undefined && (day === debit.day || day === debit.valueDay));
}

/** `earlier` is what other statements have said of the payment. One that came back may well go out again. */
function isBookedAgain(debit: Debit | undefined, earlier: readonly Claim[]): boolean {
  const paid = earlier.filter(({ status }) => status === 'paid');
  if (debit?.day === undefined || paid.length === 0 || earlier.some(({ status }) => status === 'returned')) return false;
  return !paid.some((claim) => isSameDebit(claim, debit));
}

function claimOf({ batch, own }: Version, settlement: Settlement, debit: Debit | undefined, earlier: readonly Claim[]): Claim | undefined {
  const { status, doubt, entries, reason = '', explanation = '' } = settlement;
  if (status === 'not-found' || entries.length === 0) return undefined;
  const time = entries.reduce((latest, { date }) => (date > latest ? date : latest), '0');
  const isSecond = doubt === 'debited-twice' || (status === 'paid' && isBookedAgain(debit, earlier));
  if (isSecond && earlier.some((claim) => claim.isSecond)) return undefined;
  const said = [status, entries.map(({ row: _row, statement: _statement, ...facts }) => facts)];
  const entry = hashOf(JSON.stringify(isSecond ? [...said, isSecond] : said));
  const { meaning = '', advice = '', role } = reasonFor(reason);
  const details = { field: keyOfRole(batch.view(own), role), source: entries.at(-1)?.statement, fix: RESEND };
  const faults = [
    ...(status === 'returned' ? [error('returned', { ...details, params: { day: time, meaning, advice } })] : []),
    ...(isSecond ? [warning('debited-twice', { source: details.source, params: { day: time } })] : []),
    ...(status === 'unsure' && !isSecond ? [error('statement-unsure', { ...details, params: { explanation } })] : []),
  ];
  // Whatever else is in doubt about a payment that was booked twice, the money has gone.
  return { status: isSecond ? 'paid' : status, scope: 'payment', time, entry, faults, debit, ...(isSecond && { isSecond }) };
}

/** What earlier statements have said of each row, with the sending that they meant. */
const entriesKnownTo = (batches: Iterable<BankDocument>): Map<FileRecord, { own: FileRecord; sending: number; claim: Claim }[]> =>
  grouped(
    [...batches].flatMap((batch) =>
      dossierOf(batch).evidence.flatMap(({ sending, rows }) =>
        rows.flatMap(({ own, claim }) => (claim?.entry ? { own, sending, claim } : [])),
      ),
    ),
    ({ own }) => own,
  );

const isFailed = ({ batch, own, sending }: Version): boolean => hasFailed(dossierOf(batch).fateOf(own).stateIn(sending));

/**
 * Enters what statements say of some payments, each given as its versions with the earliest first. The settlements are those of `latest`.
 * Of the rows in `booked`, only a return or a second debit is looked for.
 */
export function hearOfVersions(
  versions: readonly (readonly Version[])[],
  statements: readonly BankDocument[],
  booked: ReadonlySet<FileRecord> = new Set(),
): { result: Reconciliation; latest: Version[] } {
  const lives = versions.map((all) => (all.every(isFailed) ? all.slice(-1) : all.filter((one) => !isFailed(one))));
  const latest = lives.flatMap((live) => live.at(-1) ?? []);
  const known = entriesKnownTo(new Set(versions.flat().map(({ batch }) => batch)));
  const superseded = latest.flatMap((resend, index) => {
    const all = versions[index] ?? [];
    return all
      .slice(0, all.indexOf(resend))
      .filter(isFailed)
      .map(({ own, sent, sending }): Superseded => {
        const back = known.get(own)?.findLast((one) => one.sending === sending && one.claim.status === 'returned');
        const days = [back?.claim.time ?? '', resend.day ? addDays(resend.day, -1) : ''];
        return { payment: sent, resend: resend.sent, until: days.sort().at(-1) ?? '' };
      });
  });
  const { debits, ...result } = reconcile(
    latest.map(({ sent }) => sent),
    statements,
    superseded,
    booked,
  );

  const claims = new Map<Version, Claim>();
  result.settlements.forEach((settlement, index) => {
    // An old return must not free a resend that is on its way.
    const version = lives[index]?.at(settlement.status === 'returned' ? 0 : -1);
    // A row that is saved again may be the next month's payment, while a copy in another file is the same one.
    const earlier = (lives[index] ?? [])
      .filter((one) => one === version || one.batch !== version?.batch)
      .flatMap(({ own, sending }) => (known.get(own) ?? []).flatMap((one) => (one.sending === sending ? one.claim : [])));
    const claim = version && claimOf(version, settlement, debits[index], earlier);
    if (version && claim && !known.get(version.own)?.some((one) => one.claim.entry === claim.entry)) claims.set(version, claim);
  });
  const name = statements.map(({ storage }) => storage.name).join(', ');
  const id = idOf([...claims.values()].map(({ entry }) => entry));
  const meant = latest.map((version, index) => lives[index]?.find((one) => claims.has(one)) ?? version);
  for (const [batch, own] of grouped(meant, (version) => version.batch))
    for (const [sending, payments] of grouped(own, (version) => version.sending))
      if (payments.some((version) => claims.has(version)))
        dossierOf(batch).enter(evidenceOf(batch, { id, name, sending }, payments, { claims, faults: [] }));
  return { result, latest };
}

/** The settlements name the rows as the batch has them. One that was deleted since it was sent has none. */
export async function hearStatements(batch: BankDocument, statements: readonly BankDocument[]): Promise<Reconciliation> {
  const dossier = dossierOf(batch);
  const { result, latest } = hearOfVersions([...(await versionsOf(batch)).values()], statements);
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

// An answer that comes by itself, held against the bank files that were saved lately. Each of those is a batch with its own dossier.
import type { Day } from '../../model/day';
import type { BankDocument } from '../document/document';
import { accountPeriods } from '../payment/balances';
import { digestOf } from '../payment/digest';
import { likenessOf } from '../sent/checksums';
import { dossierOf } from '../sent/dossier';
import { hasFailed } from '../sent/evidence';
import { resendKeysOf } from '../sent/outcomes';
import { hearReport, idOfReport, misfitsIn, sentFile } from './entering';
import { hearOfVersions, type Version } from './statements';
import { judgeReport, reportIn } from './status-report';

export interface SavedBatch {
  document: BankDocument;
  day: Day;
  /** The same for the files that were saved from one batch. */
  source: string;
}

const contentsOf = ({ document }: SavedBatch): string =>
  document.rows.map((row) => `${likenessOf(document.view(row))} ${document.view(row).role('date')}`).join();

/**
 * Gives which of the files with its id a report went to. They come oldest first. Nobody sees the file as this is done, so the report is not
 * entered where any of it does not fit, or where it fits different payments equally well.
 */
export async function hearReportAmong(files: readonly SavedBatch[], report: BankDocument): Promise<SavedBatch | undefined> {
  const id = idOfReport(report);
  const known = files.find(({ document }) => dossierOf(document).evidence.some((evidence) => evidence.id === id));
  if (known) return known;
  const readings = await Promise.all(
    files.map(async (file) => {
      const judgement = judgeReport(file.document, await sentFile(file.document, 0), reportIn(report), report.storage.name, true);
      return judgement.faults.length === 0 ? [{ file, misfits: misfitsIn(judgement) }] : [];
    }),
  );
  const fewest = Math.min(...readings.flat().map(({ misfits }) => misfits));
  const best = readings.flat().flatMap(({ file, misfits }) => (misfits === fewest ? file : []));
  const latest = best.at(-1);
  if (!latest || best.some((other) => other.source !== latest.source && contentsOf(other) !== contentsOf(latest))) return undefined;
  await hearReport(latest.document, report);
  return latest;
}

/** Each payment with its later copies and resends, so that one debit is not taken for two of them. */
function versionsAmong(files: readonly SavedBatch[]): Version[][] {
  const all: Version[][] = [];
  const awaited = new Map<string, { versions: Version[]; length: number }[]>();
  for (const { document: batch, day } of files) {
    const grown = batch.rowsIn(batch.root).map((own) => {
      const sent = batch.view(own);
      const digest = digestOf(sent);
      const [ofCopy, ofResend] = [`${likenessOf(sent)} ${digest.date || day} ${digest.payer}`, resendKeysOf(digest)];
      const earlier = [ofCopy, ...ofResend].map((key) => awaited.get(key)?.find(({ versions, length }) => versions.length === length));
      const versions = earlier.find(Boolean)?.versions ?? [];
      if (versions.push({ batch, own, sent, sending: 0, day }) === 1) all.push(versions);
      return { versions, keys: hasFailed(dossierOf(batch).fateOf(own).state) ? [ofCopy, ...ofResend] : [ofCopy] };
    });
    for (const { versions, keys } of grown) {
      const entry = { versions, length: versions.length };
      for (const key of keys) if (!awaited.get(key)?.push(entry)) awaited.set(key, [entry]);
    }
  }
  return all;
}

/** The files come oldest first. */
export function hearStatementsAmong(files: readonly SavedBatch[], statements: readonly BankDocument[]): void {
  const [start = ''] = statements.flatMap((statement) => accountPeriods(statement).map(({ from }) => from)).sort();
  // What was booked before these statements has no first claim to a like debit on them, which may be the next week's.
  const booked = new Set(
    files.flatMap(({ document }) =>
      dossierOf(document).evidence.flatMap(({ rows }) =>
        rows.flatMap(({ own, claim }) =>
          claim?.status === 'paid' && claim.time && claim.time < start && dossierOf(document).fateOf(own).state === 'paid' ? own : [],
        ),
      ),
    ),
  );
  hearOfVersions(versionsAmong(files), statements, booked);
}

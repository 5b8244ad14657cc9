// The approval sheet describes one saved file, or the grid where none matches it.
import { sentFile } from '../engine/answers/entering';
import { describeFinding } from '../engine/check/describe';
import type { BankDocument } from '../engine/document/document';
import { changesIn } from '../engine/edit/changes';
import { decisionsIn } from '../engine/export/verdict';
import { listPayments } from '../engine/payment/digest';
import { screenPayments } from '../engine/screen/duplicates';
import { dossierOf } from '../engine/sent/dossier';
import { grouped } from '../model/grouped';
import { toUnits } from '../model/money';
import type { Approval, ScreeningRules } from '../protocol';
import { changeList } from './changes';
import type { DeskFile } from './desk-file';
import { savedOf } from './dossier';
import { isOfAccount, totalsIn } from './exporting';
import { cardOf } from './layout-cards';
import { blobsOf } from './opening';
import { whereIs } from './problems';
import { screeningFor } from './screening';

const LARGEST = 5;
const MOST_PRINTED_ROWS = 30_000;
const MOST_PRINTED_FINDINGS = 500;

type Contents = Pick<Approval, 'payers' | 'byDate' | 'largest' | 'payments' | 'rowCount' | 'totals'>;

/** `numbers` are those that the rows have in the grid, by which the sheet's findings and changes name them too. */
function contentsOf(documents: readonly BankDocument[], numbers?: readonly number[]): Contents {
  const rows = documents.flatMap((document) => document.rowsIn(document.root).map((row) => document.view(row)));
  const payments = documents
    .flatMap((document) => listPayments(document))
    .map((payment, index) => ({ ...payment, row: numbers?.[index] ?? payment.row }))
    .sort((one, other) => one.row - other.row);
  const byDate = [...grouped(rows, (row) => row.role('date'))].sort(([one], [other]) => one.localeCompare(other));
  const sized = payments.map((payment) => ({ payment, units: toUnits(payment.amount) ?? 0n }));
  return {
    payers: [...new Set(rows.map((row) => `${row.role('client.name')} ${row.role('client.account')}`.trim()))].filter(Boolean),
    byDate: byDate.flatMap(([date, own]) => {
      const byDocument = grouped(own, ({ document }) => document);
      return totalsIn([...byDocument.keys()], (document) => byDocument.get(document)?.map(({ record }) => record) ?? []).map((total) => ({
        ...total,
        date,
      }));
    }),
    largest: sized
      .sort((one, other) => Number(other.units - one.units))
      .slice(0, LARGEST)
      .map(({ payment }) => payment),
    payments: payments.slice(0, MOST_PRINTED_ROWS),
    rowCount: rows.length,
    totals: totalsIn(documents),
  };
}

/** `state` is that of the batch's edits. Only a file that was saved in that very state matches the grid. */
export async function approvalOf(deskFile: DeskFile, rules: ScreeningRules, state: string): Promise<Approval> {
  const { document } = deskFile;
  const ofEdits = { changes: changeList(deskFile, changesIn(document), MOST_PRINTED_ROWS), sources: [...deskFile.sources] };
  const saves = dossierOf(document).sendings.map(savedOf);
  const latest = saves.findLast((saved) => saved?.state === state);
  if (latest) {
    const places = saves.flatMap((saved, place) => (saved?.at === latest.at ? place : []));
    const sent = await Promise.all(places.map((place) => sentFile(document, place)));
    const documents = sent.map((file) => file.document);
    const numbers = sent.flatMap(({ payments }) => payments.map(({ own }) => document.numberOf(own)));
    const { findings, findingCount, decisions } = latest;
    const described = {
      format: cardOf((documents[0] ?? document).layout).title,
      savedOn: dossierOf(document).sendings[places[0] ?? 0]?.day,
      files: places.flatMap((place) => saves[place]?.files ?? []),
    };
    return { ...contentsOf(documents, numbers), ...ofEdits, findings, findingCount, decisions, described };
  }
  screenPayments(document, await screeningFor(deskFile, rules));
  const { all } = document.findings;
  const { files, layout, history } = document;
  return {
    ...contentsOf([document]),
    ...ofEdits,
    findings: all
      .slice(0, MOST_PRINTED_FINDINGS)
      .map((finding) => ({
        ...describeFinding(document, finding),
        where: whereIs(deskFile, finding.record, finding.line),
        standsOut: isOfAccount(finding),
      })),
    findingCount: all.length,
    decisions: decisionsIn([document]),
    described: files && !layout.table && !history.canUndo ? { format: cardOf(layout).title, files: blobsOf(files) } : undefined,
  };
}

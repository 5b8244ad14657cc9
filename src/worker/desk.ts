import { emptyDocument } from '../engine/convert/build';
import { mergeDocuments } from '../engine/convert/merge';
import { candidatesFor, rankTargets } from '../engine/convert/ranking';
import { blankTemplate } from '../engine/convert/template';
import { changesIn } from '../engine/edit/changes';
import { COLUMN_ROLES } from '../formats/table/headings';
import { roleLabel } from '../messages/roles';
import { setLanguage } from '../messages/translate';
import type { ExportRequest, Origin, Reading, Rows, RowsInView, ViewSpec } from '../protocol';
import { ENCODINGS } from '../syntax/encoding/code-pages';
import { addressSplits } from './addresses';
import { bankCards, profileFor } from './banks';
import { catalogue, catalogueFor } from './catalogue';
import { changeList } from './changes';
import { previewCommand, runCommand } from './commands';
import { companyDesk } from './company-desk';
import { designer } from './designer';
import { deskFileOf, deskFiles, keep, onDeskFile } from './desk-files';
import { previewReading, startAll } from './dropped';
import { exampleFiles, rejectedBatch } from './examples';
import { exportOf, exportPlanOf, recordSave, zipOfShown } from './exporting';
import { cardOf, pageOf } from './layout-cards';
import { listRows } from './list-rows';
import { copyRange, find, formOf, judgeDays, jump, measure } from './lookups';
import { blobsOf, contextOf, resume, start, startAs, startMade } from './opening';
import { listProblems, locate, nextStop } from './problems';
import { recentFiles } from './recent-files';
import { runs } from './runs';
import { safeguards } from './safeguards';
import { excerptOf, findLine, lineOfCell, pieceOnLine, sourceWindow } from './source';
import { valuesIn } from './value-filters';

/** All that the page can ask of the worker. */
export const desk = {
  ...safeguards,
  ...companyDesk,
  ...runs,
  ...recentFiles,
  ...designer,
  setLanguage,
  library: () => ({
    layouts: catalogue.layouts.map(cardOf),
    encodings: ENCODINGS,
    roles: COLUMN_ROLES.map((role) => ({ role, label: roleLabel(role) })),
  }),
  bankCards,
  profileFor: onDeskFile(({ document }) => profileFor(document)),
  layoutPage: (id: string) => pageOf(catalogue.withId(id)),
  template: async (id: string) => blobsOf(await blankTemplate(catalogue.withId(id), catalogue.withId('table.xlsx'), contextOf())),

  open: async (files: Origin['files']) => (await startAll(files)).map((result) => ('deskFile' in result ? keep(result) : result)),
  openAs: async (files: Origin['files'], reading: Reading) => keep(await startAs(files, reading)),
  previewReading,
  openExample: async (layout: string) => keep(await start(await exampleFiles(layout), { layout })),
  openRejected: async () => keep(await start(await rejectedBatch(), {})),
  openEmpty: async (layout: string) => keep(await startMade(await emptyDocument(catalogue.withId(layout), contextOf()))),
  openConverted: onDeskFile(async (deskFile, request: ExportRequest) => {
    const [{ document } = deskFile] = (await exportOf(deskFile, { ...request, split: false })).parts;
    return keep(await startMade(document, [deskFile]));
  }),
  async merge(ids: readonly string[]) {
    const { document, report } = await mergeDocuments(
      ids.map((id) => deskFileOf(id).document),
      contextOf(),
    );
    return { opened: keep(await startMade(document, ids.map(deskFileOf))), report };
  },
  resume: async (id: string, origin: Origin, steps: readonly string[]) =>
    keep({ deskFile: await resume(id, origin, steps), origin }).summary,
  close: (id: string) => void deskFiles.delete(id),

  summary: onDeskFile((deskFile) => deskFile.summary()),
  checkSome: onDeskFile((deskFile) => {
    deskFile.checkSome();
    return deskFile.progress;
  }),
  arrange: onDeskFile((deskFile, view: ViewSpec) => {
    deskFile.order.arrange(view);
    return deskFile.summary();
  }),
  toggleDetails: onDeskFile((deskFile, at: number) => {
    const position = deskFile.order.toggleDetails(at);
    return position === undefined ? undefined : { position, summary: deskFile.summary() };
  }),
  rows: onDeskFile((deskFile, rows: Rows, keys: readonly string[]) => deskFile.window(rows, keys)),
  blocks: onDeskFile((deskFile, inView: RowsInView) => deskFile.blocksIn(inView)),
  listRows: onDeskFile(listRows),
  run: onDeskFile(runCommand),
  preview: onDeskFile(previewCommand),
  addressSplits: onDeskFile(addressSplits),
  changes: onDeskFile((deskFile) => changeList(deskFile, changesIn(deskFile.document))),

  listProblems: onDeskFile(listProblems),
  locate: onDeskFile(locate),
  nextStop: onDeskFile(nextStop),
  form: onDeskFile(formOf),
  judgeDays: onDeskFile(judgeDays),
  copy: onDeskFile(copyRange),
  measure: onDeskFile(measure),
  find: onDeskFile(find),
  valuesIn: onDeskFile(valuesIn),
  jump: onDeskFile(jump),

  source: onDeskFile(sourceWindow),
  excerpt: onDeskFile(excerptOf),
  lineOfCell: onDeskFile(lineOfCell),
  findLine: onDeskFile(findLine),
  sourceText: onDeskFile((deskFile, line: number) => pieceOnLine(deskFile, line).text),

  candidates: onDeskFile(({ document }) => candidatesFor(catalogueFor(document.layout), document).map(cardOf)),
  targets: onDeskFile(async ({ document }) =>
    (await rankTargets(catalogueFor(document.layout), document)).map((target) => ({ ...target, layout: cardOf(target.layout) })),
  ),
  planExport: onDeskFile(exportPlanOf),
  zipOfShown: (ids: readonly string[]) => zipOfShown(ids.map(deskFileOf)),
  recordSave: onDeskFile(recordSave),
};

export type Desk = typeof desk;

import { emptyDocument } from '../../engine/convert/build';
import { mergeDocuments } from '../../engine/convert/merge';
import { rankTargets } from '../../engine/convert/ranking';
import { blankTemplate } from '../../engine/convert/template';
import { changesIn } from '../../engine/edit/changes';
import { COLUMN_ROLES } from '../../formats/table/headings';
import { roleLabel } from '../../messages/roles';
import { setLanguage } from '../../messages/translate';
import { ENCODINGS } from '../../syntax/encoding/code-pages';
import type { ExportRequest, Origin, Reading, Rows, Sight, ViewSpec } from '../protocol';
import { cardOf, pageOf } from './cards';
import { catalogue } from './catalogue';
import { changeList } from './changes';
import { previewCommand, runCommand } from './commands';
import { previewReading, startAll } from './dropped';
import { exampleFiles, rejectedBatch } from './examples';
import { exportOf, exportPlanOf, recordSave } from './exporting';
import { copyRange, find, formOf, judgeDays, jump, measure } from './lookups';
import { blobsOf, contextOf, resume, start, startAs, startMade } from './opening';
import { listProblems, locate, nextStop } from './problems';
import { safeguards } from './safeguards';
import { keep, onSheet, sheetOf, sheets } from './sheets';
import { excerptOf, findLine, lineOfCell, pieceOnLine, sourceWindow } from './source';

/** All that the page can ask of the worker. */
export const desk = {
  ...safeguards,
  setLanguage,
  library: () => ({
    layouts: catalogue.layouts.map(cardOf),
    encodings: ENCODINGS,
    roles: COLUMN_ROLES.map((role) => ({ role, label: roleLabel(role) })),
  }),
  layoutPage: (id: string) => pageOf(catalogue.withId(id)),
  template: async (id: string) => blobsOf(await blankTemplate(catalogue.withId(id), catalogue.withId('table.xlsx'), contextOf())),

  open: async (files: Origin['files']) => (await startAll(files)).map((result) => ('sheet' in result ? keep(result) : result)),
  openAs: async (files: Origin['files'], reading: Reading) => keep(await startAs(files, reading)),
  previewReading,
  openExample: async (layout: string) => keep(await start(await exampleFiles(layout), { layout })),
  openRejected: async () => keep(await start(await rejectedBatch(), {})),
  openEmpty: async (layout: string) => keep(await startMade(await emptyDocument(catalogue.withId(layout), contextOf()))),
  openConverted: onSheet(async (sheet, request: ExportRequest) => {
    const [{ document } = sheet] = (await exportOf(sheet, { ...request, split: false })).parts;
    return keep(await startMade(document, [sheet]));
  }),
  async merge(ids: readonly string[]) {
    const { document, report } = await mergeDocuments(
      ids.map((id) => sheetOf(id).document),
      contextOf(),
    );
    return { opened: keep(await startMade(document, ids.map(sheetOf))), report };
  },
  resume: async (id: string, origin: Origin, steps: readonly string[]) => keep({ sheet: await resume(id, origin, steps), origin }).summary,
  close: (id: string) => void sheets.delete(id),

  summary: onSheet((sheet) => sheet.summary()),
  checkSome: onSheet((sheet) => {
    sheet.checkSome();
    return sheet.progress;
  }),
  arrange: onSheet((sheet, view: ViewSpec) => {
    sheet.order.arrange(view);
    return sheet.summary();
  }),
  toggleDetails: onSheet((sheet, at: number) => {
    const position = sheet.order.toggleDetails(at);
    return position === undefined ? undefined : { position, summary: sheet.summary() };
  }),
  rows: onSheet((sheet, rows: Rows, keys: readonly string[]) => sheet.window(rows, keys)),
  blocks: onSheet((sheet, sight: Sight) => sheet.blocksIn(sight)),
  run: onSheet(runCommand),
  preview: onSheet(previewCommand),
  changes: onSheet((sheet) => changeList(sheet, changesIn(sheet.document))),

  listProblems: onSheet(listProblems),
  locate: onSheet(locate),
  nextStop: onSheet(nextStop),
  form: onSheet(formOf),
  judgeDays: onSheet(judgeDays),
  copy: onSheet(copyRange),
  measure: onSheet(measure),
  find: onSheet(find),
  jump: onSheet(jump),

  source: onSheet(sourceWindow),
  excerpt: onSheet(excerptOf),
  lineOfCell: onSheet(lineOfCell),
  findLine: onSheet(findLine),
  sourceText: onSheet((sheet, line: number) => pieceOnLine(sheet, line).text),

  targets: onSheet(async ({ document }) =>
    (await rankTargets(catalogue, document)).map((target) => ({ ...target, layout: cardOf(target.layout) })),
  ),
  planExport: onSheet(exportPlanOf),
  recordSave: onSheet(recordSave),
};

export type Desk = typeof desk;

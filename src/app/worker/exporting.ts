import { describeFinding, labelOf } from '../../engine/check/describe';
import { convert, type Conversion } from '../../engine/convert/convert';
import type { Question } from '../../engine/convert/questions';
import { splitConversion, zipOf } from '../../engine/convert/split';
import { layoutWithId } from '../../engine/detect';
import type { BankDocument } from '../../engine/document';
import { totalsOf } from '../../engine/report';
import { exportedTree, fileNamesOf, saveDocument } from '../../engine/save';
import { phrase } from '../../messages/translate';
import type { FieldType } from '../../model/field';
import type { NamedBytes } from '../../model/syntax';
import { parseTypedAmount, parseTypedDay } from '../../model/typed';
import { looksLikeIban } from '../../rules/iban';
import { compact } from '../../rules/types';
import { lineEndName } from '../../syntax/text-file';
import type { Asked, ExportPlan, ExportRequest } from '../protocol';
import { sentenceFor } from './failure';
import { blobsOf } from './opening';
import { problemGroups } from './problems';
import type { Sheet } from './sheet';

const PREVIEW_CHARACTERS = 4000;
const REPORTED_ROWS = 500;

function neutralAnswer(typed: string, { name }: Question, type: FieldType | undefined): string {
  const text = typed.trim();
  if (name.endsWith('.account')) return looksLikeIban(text) ? compact(text) : text.replace(/\s/g, '');
  if (type?.kind === 'date') return parseTypedDay(text) ?? text;
  if (type?.kind === 'amount') return parseTypedAmount(text) ?? `${text}?`;
  return type?.tidy?.(text) ?? text;
}

export interface Answered extends Conversion {
  asked: Question[];
  answers: Record<string, string>;
}

/** An answer can raise a further question, as when the account decides the type of payment. */
export async function convertWithAnswers(sheet: Sheet, request: ExportRequest): Promise<Answered> {
  const [target, { settings, afresh }] = [layoutWithId(request.layout), request];
  const asked: Question[] = [];
  const answers: Record<string, string> = {};
  for (;;) {
    const conversion = await convert(sheet.document, target, { answers, settings, afresh });
    const fresh = conversion.questions.filter(({ name, once }) => once && !asked.some((earlier) => earlier.name === name));
    asked.push(...fresh);
    const answered = fresh.filter(({ name }) => request.answers[name]?.trim());
    if (answered.length === 0) return { ...conversion, asked, answers };
    for (const question of answered) {
      const type = conversion.document.schema.field(question.keys[0] ?? '')?.type;
      answers[question.name] = neutralAnswer(request.answers[question.name] ?? '', question, type);
    }
  }
}

function askedOf(document: BankDocument, { name, keys }: Question, isAnswered: boolean): Asked {
  const [key = ''] = keys;
  const { kind = 'text', codes } = document.schema.field(key)?.type ?? {};
  const related = [...keys, ...document.schema.rolesOf(key).flatMap((role) => document.schema.keysOf(role))];
  const finding = isAnswered ? document.findings.errors.find(({ field = '' }) => related.includes(field)) : undefined;
  return { name, label: labelOf(document, key), kind, codes, fault: finding && describeFinding(document, finding).message };
}

function previewOf(document: BankDocument): Pick<ExportPlan, 'preview' | 'form'> {
  const { codec, form } = document.storage;
  let preview = '';
  for (const { text } of codec.pieces(exportedTree(document))) if ((preview += text).length > PREVIEW_CHARACTERS) break;
  const lineEnds = codec.reread ? [lineEndName(form.lineEnd)] : [];
  return { preview: preview.slice(0, PREVIEW_CHARACTERS), form: [...fileNamesOf(document), form.encoding, ...lineEnds].join(' · ') };
}

async function filesOf(documents: readonly BankDocument[], name: string): Promise<NamedBytes[]> {
  const files = (await Promise.all(documents.map(saveDocument))).flat();
  return documents.length > 1 ? [{ name: `${name.replace(/\.[^.]*$/, '')}.zip`, bytes: await zipOf(files) }] : files;
}

async function planExport(sheet: Sheet, request: ExportRequest): Promise<ExportPlan> {
  sheet.screener.finish();
  const source = sheet.document;
  const own: Answered = { document: source, report: [], questions: [], asked: [], answers: {} };
  const { document, report, questions, asked, answers } =
    request.layout === source.layout.id && !request.afresh ? own : await convertWithAnswers(sheet, request);
  const options = { answers, settings: document.context.settings };
  const parts = document.findings.errors.length > 0 ? await splitConversion(source, layoutWithId(request.layout), options) : undefined;
  const documents = parts && request.split ? parts : [document];
  const [first = document] = documents;
  const findings = documents.flatMap((part) => part.findings.all);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const rows = document.rowsIn(document.root);
  const plan = {
    asked: asked.map((question) => askedOf(first, question, question.name in answers)),
    lacking: questions.filter(({ once }) => !once).map(({ label, count }) => ({ label: phrase(label), count })),
    report: report.map((entry) => ({ ...entry, rows: entry.rows.slice(0, REPORTED_ROWS) })),
    rowCount: rows.length,
    totals: totalsOf(document, rows, document.layout.kind !== 'statement'),
    errors,
    warnings: findings.length - errors,
    problems: documents.flatMap((part) => problemGroups({ document: part }, part.findings.all)),
    parts: parts?.map((part) => ({ name: part.storage.name, count: part.rows.length, totals: totalsOf(part, part.rows) })),
    ...previewOf(first),
  };
  try {
    return { ...plan, files: blobsOf(await filesOf(documents, source.storage.name)) };
  } catch (cause) {
    return { ...plan, files: [], refusal: sentenceFor(cause) };
  }
}

/** Saving before the plan is shown asks for the same plan again, which for a large file is long work. */
export function exportPlanOf(sheet: Sheet, request: ExportRequest): Promise<ExportPlan> {
  const question = JSON.stringify([sheet.version, request]);
  const last = sheet.memo('export', (): { question?: string; plan?: Promise<ExportPlan> } => ({}));
  if (last.question !== question || !last.plan) [last.question, last.plan] = [question, planExport(sheet, request)];
  return last.plan;
}

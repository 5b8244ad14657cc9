// The one way out: every file that is saved is made here, so a safeguard that is added here holds on every route.
import { definitionOf } from '../../messages/rules';
import type { Decision } from '../../model/decision';
import type { Layout, NeutralRow } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { isSeenId, repeatsIn, type Repeats } from '../answers/resend';
import { convert, type Conversion, type ConvertOptions } from '../convert/convert';
import { convertInParts, isMendedBySplit } from '../convert/split';
import type { BankDocument } from '../document/document';
import { statedVersionOf } from '../document/stated-version';
import { editDocument } from '../edit/edit';
import { setAnswers } from '../edit/given-values';
import { screenPayments, type Screening } from '../screen/duplicates';
import { changedAccountsIn, type ConfirmedAccounts } from '../screen/payees';
import { messageIdIn } from '../sent/sendings';
import { acceptedInSource, applyFixesTo, type AppliedFix, type WantedFixes } from './fixes';
import { convertAsking, type Prompt, type Reply } from './prompts';
import type { Numbering } from './read-back';
import { decisionsIn, verdictOn, type Verdict } from './verdict';
import { writeDocument } from './write';

export interface ExportOrder extends Omit<ConvertOptions, 'rows'> {
  /** By default the source's own layout, in which `answers` and `fixes` edit the source itself. */
  target?: Layout;
  /** For a person who is asked as the conversion goes. */
  reply?: Reply;
  /** `offer` makes one file, and tells of the several that would mend its findings. */
  split?: boolean | 'offer';
  fixes?: WantedFixes;
  screening?: Screening;
  /** Errors may remain, though none that would break the file or change a payment. */
  force?: boolean;
  /** Rows that the bank has or may have taken, and an id that it has seen, may be sent again. */
  repeatsAccepted?: boolean;
  /** The accounts, other than the company's list of payees has, that the user has vouched for. */
  confirmedAccounts?: ConfirmedAccounts;
  /** No decision may be unsettled. */
  strict?: boolean;
}

/** One document of an export, with its files unless they are withheld. */
export interface Part extends Conversion {
  fixes: AppliedFix[];
  files: NamedBytes[];
}

export interface Export {
  parts: Part[];
  /** The documents that splitting gives, where it was done or offered. */
  split?: BankDocument[];
  verdict: Verdict;
  decisions: Decision[];
  prompts: Prompt[];
  /** With those that the replies gave. */
  answers: NeutralRow;
  /** The answers that changed nothing in a source that is saved as itself. */
  idle: string[];
  repeats: Repeats & { isIdSeen: boolean };
  /** Why there are no files. */
  withheld?: Refusal;
}

type Converted = Pick<Export, 'split' | 'prompts' | 'answers' | 'idle'> & { conversions: Conversion[] };

async function converted(source: BankDocument, order: ExportOrder): Promise<Converted> {
  // Whoever asks for a version gets it, although the source is another that the same layout reads.
  const isUpgrade = order.target !== undefined && statedVersionOf(source)?.isVariant === false;
  const { target = source.layout, settings, afresh = isUpgrade, time, reply, split } = order;
  let { answers = {} } = order;
  let [prompts, whole]: [Prompt[], Conversion?] = [[]];
  const isItself = source.layout.id === target.id && !afresh;
  if (reply && !isItself)
    ({ conversion: whole, prompts, answers } = await convertAsking(source, target, { answers, settings, afresh, time }, reply));

  const options = { answers, settings, afresh, time };
  const parts = split === true ? await convertInParts(source, target, options) : undefined;
  if (parts) return { conversions: parts, split: parts.map(({ document }) => document), prompts, answers, idle: [] };

  const changes = (name: string): boolean => editDocument(source, (edit) => setAnswers(edit, source.rows, { [name]: answers[name] ?? '' }));
  const idle = isItself ? Object.keys(answers).filter((name) => !changes(name)) : [];
  whole ??= isItself ? { document: source, report: [], questions: [] } : await convert(source, target, options);
  const isWorthOffering =
    split === 'offer' && whole.document.findings.all.some((finding) => finding.severity === 'error' && isMendedBySplit(finding));
  const offered = isWorthOffering ? await convertInParts(source, target, options) : undefined;
  return { conversions: [whole], split: offered?.map(({ document }) => document), prompts, answers, idle };
}

/** The parts of one export are screened against each other too, and none against its source. */
function screen(source: BankDocument, documents: readonly BankDocument[], screening: Screening = {}): void {
  const others = (screening.others ?? []).filter((other) => other !== source);
  documents.forEach((document, index) =>
    screenPayments(document, { ...screening, others: [...others, ...documents.slice(0, index)], byOriginalRows: document !== source }),
  );
}

async function written(source: BankDocument, document: BankDocument): Promise<NamedBytes[]> {
  const inSource: Numbering = (record) => {
    const [row] = record.level === 'file' ? [] : document.rowsIn(record);
    return (row && document.provenance?.originalOf(row)?.number) ?? 0;
  };
  const { files, findings } = await writeDocument(document, document === source ? undefined : inSource);
  document.findings.noteReadBack(findings);
  return files;
}

/** Why files that could be written are not handed out. */
function objectionTo({ parts, verdict, decisions, repeats }: Omit<Export, 'withheld'>, order: ExportOrder): Refusal | undefined {
  if (repeats.taken + repeats.doubtful > 0 && !order.repeatsAccepted) return new Refusal('accepted-remain');
  if (verdict === 'errors' && !order.force) return new Refusal('errors-remain');
  if (repeats.isIdSeen && !order.repeatsAccepted) return new Refusal('id-seen');
  const changed = parts.flatMap(({ document }) => (document.layout.table ? [] : changedAccountsIn(document, order.confirmedAccounts)));
  const unconfirmed = changed.find(({ isConfirmed }) => !isConfirmed);
  if (unconfirmed) return new Refusal('account-unconfirmed', { name: unconfirmed.name, account: unconfirmed.account });
  return decisions.length > 0 && order.strict ? new Refusal('decisions-remain') : undefined;
}

/** Converts, screens, checks, writes, reads back and gives the verdict. Either every part has its files, or none has. */
export async function exportBatch(source: BankDocument, order: ExportOrder = {}): Promise<Export> {
  const repeats = (order.target ?? source.layout).table ? { taken: 0, doubtful: 0 } : repeatsIn(source);
  const ofSource = applyFixesTo(source, { accepted: acceptedInSource(source, order.fixes?.accepted) });
  const { conversions, ...asked } = await converted(source, order);
  // What the list of payees offers is found by screening, and may be among the accepted fixes.
  if (order.screening?.company && order.fixes?.accepted?.some((rule) => definitionOf(rule)?.concern === 'screening'))
    for (const { document } of conversions) screenPayments(document, order.screening);
  const parts = conversions.map((conversion, index): Part => ({
    ...conversion,
    fixes: [...(index === 0 ? ofSource : []), ...applyFixesTo(conversion.document, order.fixes)],
    files: [],
  }));
  const documents = parts.map(({ document }) => document);
  screen(source, documents, order.screening);

  const files: NamedBytes[][] = [];
  let unwritable: Refusal | undefined;
  try {
    for (const document of documents) files.push(await written(source, document));
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause;
    unwritable = cause;
  }
  const result = {
    ...asked,
    parts,
    repeats: { ...repeats, isIdSeen: documents.some((document) => isSeenId(source, messageIdIn(document))) },
    verdict: unwritable ? 'errors' : verdictOn(documents),
    decisions: decisionsIn(documents),
  } as const;
  const withheld = unwritable ?? objectionTo(result, order);
  return withheld ? { ...result, withheld } : { ...result, parts: parts.map((part, index) => ({ ...part, files: files[index] ?? [] })) };
}

/** The files of a document as it is, or why there are none. */
export async function exportedFiles(document: BankDocument, order: Omit<ExportOrder, 'target' | 'split'> = {}): Promise<NamedBytes[]> {
  const { parts, withheld } = await exportBatch(document, order);
  if (withheld) throw withheld;
  return parts.flatMap(({ files }) => files);
}

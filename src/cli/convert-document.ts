import { keepOnlyRejected, sentSinceInWords, type Proof } from '../engine/answers/resend';
import { describeFinding } from '../engine/check/describe';
import { repliesOf } from '../engine/company/accounts';
import { sentSince } from '../engine/company/sent-since';
import { isMendedBySplit, withDistinctNames, zipOf } from '../engine/convert/split';
import type { BankDocument } from '../engine/document/document';
import { exportBatch, type Export, type Part } from '../engine/export/export';
import type { AppliedFix } from '../engine/export/fixes';
import { reportOf } from '../engine/export/inspection';
import type { Prompt } from '../engine/export/prompts';
import { decisionsIn, verdictOn } from '../engine/export/verdict';
import { refuseUnknownSettings } from '../engine/open/open';
import { findingTitle, refusalSentence, word } from '../messages/translate';
import type { Company } from '../model/company';
import { Refusal } from '../model/refusal';
import { writeOutput, writtenLine, type InputFile, type Written } from './files';
import { EXIT } from './inspect';
import { columnLines, conversionLines, decisionLines, findingLines, proofLines, summaryLine } from './lines';
import type { Options } from './options';
import { foreignPayers, payersOf, replacedPayers } from './payers';
import { print, printJson, say } from './say';

const fixLine = ({ rule, row, scope, value, fixedTo }: AppliedFix): string =>
  `  ${scope === 'row' ? say('in-row', { row }) : ''}${findingTitle(rule)}${fixedTo === undefined ? '' : `: ${value && `${value} `}→ ${fixedTo}`}`;

const fixNotes = (fixes: readonly AppliedFix[]): Set<string> =>
  new Set(
    fixes.flatMap(({ note, inEuros = [] }) => [...(note ? [note] : []), ...inEuros.map((change) => word('in-euros', { ...change }))]),
  );

const isZipped = ({ split, output }: Options): boolean => split && /\.zip$/i.test(output);

/** Gives the paths of each part. */
export type PartWriter = (parts: readonly Part[]) => Promise<Written[][]>;

/** Where a file is one of many. */
interface Among {
  file: string;
  /** The batches before it. */
  others: readonly BankDocument[];
  time: string;
}

export async function writeAlone(parts: readonly Part[], options: Options, inputs: readonly InputFile[]): Promise<Written[][]> {
  const { output } = options;
  const files = parts.flatMap((part) => part.files);
  if (isZipped(options)) {
    const paths = writeOutput([{ name: output, bytes: await zipOf(files) }], output, inputs);
    return parts.map(() => paths);
  }
  const paths = writeOutput(withDistinctNames(files), output, inputs);
  return parts.map((part) => paths.splice(0, part.files.length));
}

function printReport(
  source: BankDocument,
  { document, report, questions, fixes }: Part,
  written: readonly Written[],
  proof?: Proof[],
  company?: Company,
  file?: string,
  payerWarnings: readonly string[] = [],
): void {
  const notes = source.layout.table && document !== source ? source.findings.all.filter(({ severity }) => severity === 'warning') : [];
  printJson({
    file,
    ...reportOf(document, company),
    verdict: verdictOn([document]),
    conversion: {
      from: source.layout.id,
      changes: report,
      needed: questions,
      decisions: decisionsIn([document]),
      fixes,
      table: source.layout.table?.reading,
      notes: notes.map((finding) => describeFinding(source, finding)),
    },
    proof,
    payerWarnings: payerWarnings.length > 0 ? payerWarnings : undefined,
    written: written.map(({ path }) => path),
    replaced: written.flatMap(({ path, isReplaced }) => (isReplaced ? path : [])),
  });
}

function partLines({ document, fixes, ...conversion }: Part, name: string): string[] {
  return [
    ...conversionLines(conversion),
    ...decisionLines(decisionsIn([document])),
    ...(fixes.length > 0 ? [`${say('fixed')}:`, ...fixes.map(fixLine), ...fixNotes(fixes)] : []),
    ...findingLines(name, document),
    summaryLine(name, document),
  ];
}

/** Gives nothing where the refusal is no verdict on the batch, and has a sentence of its own. */
function whyNotWritten({ withheld, repeats }: Export): string | undefined {
  if (withheld?.id === 'blocked') return say('blocked');
  if (withheld?.id === 'accepted-remain')
    return repeats.taken > 0 ? say('accepted-rows', { count: repeats.taken }) : say('doubtful-rows', { count: repeats.doubtful });
  if (withheld?.id === 'account-unconfirmed') return `${refusalSentence(withheld.id, withheld.params)} ${say('confirm-hint')}`;
  if (withheld?.id === 'id-seen') return say('id-seen');
  if (withheld?.id === 'decisions-remain') return say('unsettled');
  return withheld?.id === 'errors-remain' ? say('not-written') : undefined;
}

export async function convertDocument(
  source: BankDocument,
  options: Options,
  company: Company | undefined,
  write: PartWriter,
  among?: Among,
): Promise<number> {
  const target = options.catalogue.withId(options.to);
  refuseUnknownSettings([target, source.layout], options.setting);
  if (options.only && options.status === undefined) throw new Refusal('only-needs-status');
  const since = sentSince(source, options.only ? company?.history : []);
  print(sentSinceInWords(source, since), 'stderr');
  const proof = options.only ? keepOnlyRejected(source, since) : undefined;

  const { set: answers, setting: settings, afresh, split, force, strict } = options;
  const fixes = { safe: options.fix, accepted: options.accept };
  const replies = company && repliesOf(company, source, target);
  const ofCompany = {
    screening: { company, others: among?.others },
    confirmedAccounts: force ? ('all' as const) : options.confirmAccount,
    reply: replies && (({ name }: Prompt) => replies[name]),
  };
  // A file that stays in its format is edited in place.
  const stated = among ? payersOf([source]) : [];
  const result = await exportBatch(source, {
    ...ofCompany,
    target,
    answers,
    settings,
    afresh: afresh || undefined,
    time: among?.time,
    split,
    fixes,
    force,
    repeatsAccepted: force,
    strict,
  });
  const { parts, withheld } = result;
  const payers = among || company ? payersOf(parts.map(({ document }) => document)) : [];
  const payerWarnings = [...replacedPayers(stated, payers, answers), ...foreignPayers(payers, company)];
  const hasErrors = parts.some(({ document }) => document.findings.errors.length > 0);
  const reason = whyNotWritten(result) ?? (withheld && hasErrors && !force ? say('not-written') : undefined);
  if (withheld && !reason) throw withheld;
  const written = withheld ? [] : await write(parts);

  print(
    result.idle.map((name) => say('no-effect', { name })),
    'stderr',
  );
  if (!options.json) print([...columnLines(source.layout), ...proofLines(proof ?? [])]);
  parts.forEach((part, index) => {
    const own = written[index] ?? [];
    if (options.json) printReport(source, part, own, proof, company, among?.file, payerWarnings);
    else print(partLines(part, own.length > 0 && !isZipped(options) ? (own.at(-1)?.path ?? '') : part.document.storage.name));
  });
  if (!options.json) print([...new Set(written.flat())].map(writtenLine));
  print(
    payerWarnings.map((words) => `${among?.file ?? source.storage.name}: ${say('warning')}: ${words}`),
    'stderr',
  );
  if (reason) print([among ? `${among.file}: ${reason}` : reason], 'stderr');
  if (reason && !split && parts.some(({ document }) => document.findings.errors.some(isMendedBySplit)))
    print([say('split-hint')], 'stderr');
  return reason ? EXIT.errors : EXIT.done;
}

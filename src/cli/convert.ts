import { describeFinding, plainText, type DescribedFinding } from '../engine/check/describe';
import { convert, type Conversion } from '../engine/convert/convert';
import { convertInParts, ONE_KIND_A_FILE, withDistinctNames, zipOf } from '../engine/convert/split';
import { fileSetsOf, layoutWithId } from '../engine/detect';
import type { BankDocument } from '../engine/document';
import { setAnswers } from '../engine/edit/answers';
import { editDocument } from '../engine/edit/edit';
import { fixAll, isSafe, valuesOf, type Fixable } from '../engine/edit/fixes';
import type { Finding } from '../engine/check/findings';
import { refuseUnknownSettings } from '../engine/open';
import { acceptedInExport, keepOnlyRejected } from '../engine/rejections/resend';
import { reportOf } from '../engine/report';
import { saveDocument } from '../engine/save';
import { findingTitle } from '../messages/translate';
import type { Layout } from '../model/layout';
import { Refusal } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import { readInput, writeOutput, type InputFile } from './files';
import { EXIT, openSet } from './inspect';
import { columnLines, conversionLines, findingLines, proofLines, summaryLine } from './lines';
import type { Options } from './options';
import { print, printJson, say } from './say';

type AppliedFix = DescribedFinding & { fixedTo?: string };

function applySafeFixes(document: BankDocument): AppliedFix[] {
  // A finding is put into words before its fix changes what it speaks of.
  const described = new Map<Finding, DescribedFinding>();
  const noting = (finding: Finding): finding is Fixable =>
    isSafe(finding) && Boolean(described.set(finding, describeFinding(document, finding)));
  return fixAll(document, noting).flatMap((finding) => {
    const words = described.get(finding);
    return words
      ? [{ ...words, fixedTo: finding.field && valuesOf(finding) && plainText(document.view(finding.record), finding.field) }]
      : [];
  });
}

const fixLine = ({ rule, row, scope, value, fixedTo }: AppliedFix): string =>
  `  ${scope === 'row' ? say('in-row', { row }) : ''}${findingTitle(rule)}${fixedTo === undefined ? '' : `: ${value} → ${fixedTo}`}`;

function saveAsItself(document: BankDocument, answers: Options['set']): Conversion {
  for (const [name, value] of Object.entries(answers)) {
    const changed = editDocument(document, (edit) => setAnswers(edit, document.rows, { [name]: value }));
    if (!changed) print([say('no-effect', { name })], 'stderr');
  }
  return { document, report: [], questions: [] };
}

async function conversionsOf(source: BankDocument, target: Layout, options: Options): Promise<Conversion[]> {
  const given = { answers: options.set, settings: options.setting, afresh: options.afresh };
  const parts = options.split ? await convertInParts(source, target, given) : undefined;
  return (
    parts ?? [source.layout.id === target.id && !options.afresh ? saveAsItself(source, options.set) : await convert(source, target, given)]
  );
}

const isBlocked = (document: BankDocument): boolean =>
  document.findings.all.some((finding) => finding.blocking) && (!document.files || document.history.canUndo);

const wantsSplit = ({ rule }: Finding): boolean =>
  ['too-many-rows', 'uncarried-header', 'uncarried-date', ...ONE_KIND_A_FILE].includes(rule);

const isZipped = ({ split, output }: Options): boolean => split && /\.zip$/i.test(output);

/** Saves every part before it writes any, so that a refusal leaves no half of a batch. Gives the paths of each. */
async function writeParts(documents: readonly BankDocument[], options: Options, inputs: readonly InputFile[]): Promise<string[][]> {
  const { output } = options;
  const saved: NamedBytes[][] = [];
  for (const document of documents) saved.push(await saveDocument(document));
  if (isZipped(options)) {
    const paths = writeOutput([{ name: output, bytes: await zipOf(saved.flat()) }], output, inputs);
    return saved.map(() => paths);
  }
  const paths = writeOutput(withDistinctNames(saved.flat()), output, inputs);
  return saved.map((files) => paths.splice(0, files.length));
}

export async function convertFiles(paths: readonly string[], options: Options): Promise<number> {
  const target = layoutWithId(options.to);
  const inputs = paths.map(readInput);
  const [set, ...others] = await fileSetsOf(inputs);
  if (!set || others.length > 0) throw new Refusal('unrelated-files');
  const source = await openSet(set, options);
  refuseUnknownSettings([target, source.layout], options.setting);

  if (options.only && options.status === undefined) throw new Refusal('only-needs-status');
  const proof = options.only ? keepOnlyRejected(source) : undefined;
  const accepted = target.table ? 0 : acceptedInExport(source).length;

  const conversions = await conversionsOf(source, target, options);
  const documents = conversions.map(({ document }) => document);
  const fixes = documents.map((document) => (options.fix && !document.readOnly ? applySafeFixes(document) : []));
  const blocked = documents.some(isBlocked);
  // A file in another format does not bear the bank's rejections, yet they stand.
  const rejections =
    documents.includes(source) || options.status === undefined
      ? []
      : source.findings.errors.filter(({ rule }) => rule.startsWith('reject'));
  const hasErrors = rejections.length > 0 || documents.some(({ findings }) => findings.errors.length > 0);
  const allowed = !blocked && (options.force || (!hasErrors && accepted === 0));
  const written = allowed ? await writeParts(documents, options, inputs) : [];

  // What was skipped or guessed in a table does not show in the result.
  const notes =
    source.layout.table && !documents.includes(source) ? source.findings.all.filter(({ severity }) => severity === 'warning') : [];
  if (!options.json)
    print([
      ...columnLines(source.layout),
      ...findingLines(source.storage.name, source, [...notes, ...rejections]),
      ...proofLines(proof ?? []),
    ]);
  conversions.forEach(({ document, ...conversion }, index) => {
    const [own = [], applied = []] = [written[index], fixes[index]];
    const name = own.length > 0 && !isZipped(options) ? (own.at(-1) ?? '') : document.storage.name;
    if (options.json) {
      const { report: changes, questions: needed } = conversion;
      const reading = { table: source.layout.table?.reading, notes: notes.map((finding) => describeFinding(source, finding)) };
      printJson({
        ...reportOf(document),
        conversion: { from: source.layout.id, changes, needed, fixes: applied, ...reading },
        proof,
        written: own,
      });
    } else {
      print([...conversionLines(conversion), ...(applied.length > 0 ? [`${say('fixed')}:`, ...applied.map(fixLine)] : [])]);
      print([...findingLines(name, document), summaryLine(name, document)]);
    }
  });
  if (!options.json) print([...new Set(written.flat())].map((path) => say('wrote', { path })));
  if (!allowed) print([blocked ? say('blocked') : accepted > 0 ? say('accepted-rows', { count: accepted }) : say('not-written')], 'stderr');
  if (!allowed && !options.split && documents.some(({ findings }) => findings.errors.some(wantsSplit)))
    print([say('split-hint')], 'stderr');
  return allowed ? EXIT.done : EXIT.errors;
}

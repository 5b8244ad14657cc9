import { describeFinding, type DescribedFinding } from '../engine/check/describe';
import { convert, type Conversion } from '../engine/convert/convert';
import { fileSetsOf, layoutWithId } from '../engine/detect';
import type { BankDocument } from '../engine/document';
import { setAnswers } from '../engine/edit/answers';
import { editDocument } from '../engine/edit/edit';
import { fixAll, isSafe, valuesOf, type Fixable } from '../engine/edit/fixes';
import type { Finding } from '../engine/check/findings';
import { refuseUnknownSettings } from '../engine/open';
import { reportOf } from '../engine/report';
import { saveDocument } from '../engine/save';
import { findingTitle } from '../messages/translate';
import { Refusal } from '../model/refusal';
import { readInput, writeOutput } from './files';
import { EXIT, openSet } from './inspect';
import { conversionLines, findingLines, summaryLine } from './lines';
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
    return words ? [{ ...words, fixedTo: valuesOf(finding)?.[finding.field ?? ''] }] : [];
  });
}

const fixLine = ({ rule, row, scope, value, fixedTo }: AppliedFix): string =>
  `  ${scope === 'row' ? say('in-row', { row }) : ''}${findingTitle(rule)}${fixedTo === undefined ? '' : `: ${value} → ${fixedTo}`}`;

function saveAsItself(document: BankDocument, answers: Options['set']): Conversion {
  for (const [name, value] of Object.entries(answers)) {
    const changed = editDocument(document, (edit) => setAnswers(edit, document.rows, { [name]: value }));
    if (!changed) print([say('no-effect', { name })], process.stderr);
  }
  return { document, report: [], questions: [] };
}

export async function convertFiles(paths: readonly string[], options: Options): Promise<number> {
  const target = layoutWithId(options.to);
  const inputs = paths.map(readInput);
  const [set, ...others] = await fileSetsOf(inputs);
  if (!set || others.length > 0) throw new Refusal('unrelated-files');
  const source = await openSet(set, options);
  const isOwn = source.layout.id === target.id;
  refuseUnknownSettings([target, source.layout], options.setting);

  const { document, ...conversion } = isOwn
    ? saveAsItself(source, options.set)
    : await convert(source, target, { answers: options.set, settings: options.setting });
  const fixes = options.fix && !document.readOnly ? applySafeFixes(document) : [];
  const blocked = document.findings.all.some((finding) => finding.blocking) && (!document.files || document.history.canUndo);
  const allowed = !blocked && (options.force || document.findings.errors.length === 0);
  const written = allowed ? writeOutput(await saveDocument(document), options.output, inputs) : [];

  const name = written.at(-1) ?? document.storage.name;
  if (options.json)
    printJson({
      ...reportOf(document),
      conversion: { from: source.layout.id, changes: conversion.report, needed: conversion.questions, fixes },
      written,
    });
  else {
    print([...conversionLines(conversion), ...(fixes.length > 0 ? [`${say('fixed')}:`, ...fixes.map(fixLine)] : [])]);
    print([...findingLines(name, document), summaryLine(name, document), ...written.map((path) => say('wrote', { path }))]);
  }
  if (!allowed) print([say(blocked ? 'blocked' : 'not-written')], process.stderr);
  return allowed ? EXIT.done : EXIT.errors;
}

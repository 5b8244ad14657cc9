import { concernOf } from '../../messages/rules';
import type { Fault } from '../../model/finding';
import type { Layout } from '../../model/layout';
import { walk } from '../../model/record';
import type { NamedBytes } from '../../model/syntax';
import type { BankDocument } from '../document/document';
import { schemaOf } from '../document/schema';
import { editDocument } from '../edit/edit';
import { fileIdsOf, idOfPart, IdRegister, raised } from '../edit/ids';
import { setValues } from '../edit/values';
import { assemble, finish, reportOn, type Assembly } from './assemble';
import type { BuildOptions } from './build';
import { planConversion, type Conversion, type ConvertOptions } from './convert';
import { questionsOf } from './missing-values';
import type { Plan } from './plans';
import { contestedHeaderKeys, decidesPayment } from './uncarried-values';

/** Whether a finding goes away where the rows are spread over several files. */
export const isMendedBySplit = ({ rule }: Pick<Fault, 'rule'>): boolean =>
  concernOf(rule) === 'one-file' || /^uncarried-(header|date)$/.test(rule);

/** For each plan, what the layout's rules would not have mixed with the others. */
async function kindsByRule(plans: readonly Plan[], layout: Layout, options: BuildOptions): Promise<string[]> {
  const schema = schemaOf(layout);
  const rules = schema.batchRules.filter(({ id }) => concernOf(id) === 'one-file');
  if (rules.length === 0) return [];
  const { document, pairs } = await assemble(plans, layout, options);
  const broken = rules.filter((rule) => [...rule.test(document.view(document.root))].length > 0);
  return pairs.map(({ target }) =>
    broken
      .map(({ keys }) => keys.map((key) => (schema.rolesOf(key).includes('type') ? target.role('type') : target.value(key))).join(''))
      .join('\n'),
  );
}

async function partsOf(plans: readonly Plan[], layout: Layout, options: BuildOptions): Promise<Plan[][]> {
  const schema = schemaOf(layout);
  const headerKeys = contestedHeaderKeys(schema, plans).filter((key) => decidesPayment(schema, key));
  const byRule = await kindsByRule(plans, layout, options);
  const parts: Plan[][] = [];
  const filling = new Map<string, Plan[]>();
  plans.forEach((plan, index) => {
    const kind = [byRule[index], ...headerKeys.map((key) => plan.newRow.values[key])].join('\n');
    let part = filling.get(kind);
    if (!part || part.length === layout.maxRows) {
      filling.set(kind, (part = []));
      parts.push(part);
    }
    part.push(plan);
  });
  return parts;
}

/** Numbers a part's ids, and its file's name where the bank prescribes one. */
function numberPart(document: BankDocument, part: number): void {
  const { root, schema } = document;
  const header = document.view(root);
  const ids = fileIdsOf(schema).filter(({ key }) => header.has(key));
  const values = Object.fromEntries(ids.map((field) => [field.key, idOfPart(field, header, part)]));
  const inName = schema.fieldsAt.file.findLast((field) => field.part === 'file-name' && field.type.kind !== 'date');
  if (inName) values[inName.key] ??= raised(header.value(inName.key) || '1', part - 1);
  editDocument(document, (edit) => setValues(edit, [[root, values]]));
}

async function assembleParts(source: BankDocument, target: Layout, given: ConvertOptions): Promise<Assembly[] | undefined> {
  const { layout, plans, options } = planConversion(source, target, given);
  const parts = await partsOf(plans, layout, options);
  if (parts.length < 2) return undefined;
  const register = new IdRegister();
  const assemblies: Assembly[] = [];
  for (const [index, part] of parts.entries()) {
    const number = String(index + 1).padStart(String(parts.length).length, '0');
    const assembly = await assemble(part, layout, { ...options, stem: `${options.stem}-${number}` });
    numberPart(assembly.document, index + 1);
    register.enter(assembly.document, [[...walk(assembly.document.root)]]);
    finish(assembly, [source]);
    assemblies.push(assembly);
  }
  return assemblies;
}

/**
 * A conversion as several files, for a target that limits its rows or takes one date, account, currency or type a file. Gives nothing
 * where one file will do. The target may be the source's own layout.
 */
export async function convertInParts(source: BankDocument, target: Layout, given: ConvertOptions = {}): Promise<Conversion[] | undefined> {
  return (await assembleParts(source, target, given))?.map((assembly) => ({
    document: assembly.document,
    report: reportOn(assembly),
    questions: questionsOf(assembly.document),
  }));
}

/** Takes a name, with a number where it is among those `taken`, which are in lower case. */
export function takeName(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = wanted.replace(/(\.[^.]*)?$/, `-${copy}$1`);
  taken.add(name.toLowerCase());
  return name;
}

/** A file whose name an earlier one has gets a number, so that neither replaces the other. */
export function withDistinctNames(files: readonly NamedBytes[]): NamedBytes[] {
  const taken = new Set<string>();
  return files.map(({ name, bytes }) => ({ name: takeName(taken, name.replace(/[\\/:]/g, '_')), bytes }));
}

export async function zipOf(files: readonly NamedBytes[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  return zipSync(Object.fromEntries(withDistinctNames(files).map(({ name, bytes }) => [name, bytes])));
}

// What a person can be asked about a conversion, and how their replies become its answers.
import { roleLabel } from '../../messages/roles';
import { phrase } from '../../messages/translate';
import { FALLBACK, type Decision } from '../../model/decision';
import type { Field } from '../../model/field';
import { MONEY_ORDERS, type Layout } from '../../model/layout';
import { fieldsByHeading, ownFieldsOf, TO_FIELD } from '../convert/columns';
import { convert, type Conversion, type ConvertOptions } from '../convert/convert';
import { expectedOfClient } from '../convert/missing-values';
import type { BankDocument } from '../document/document';

export interface Prompt {
  /** The target needs a `question` answered. A `decision` has a value of ours meanwhile, and an `offer` may stay empty. A `column` of the
   * source has no role, and may go to one of the `fields`. */
  is: 'question' | 'decision' | 'offer' | 'column';
  /** The field that a column goes to without an answer. */
  preset?: string;
  /** An offer that the target warns of while it is empty. */
  isExpected?: boolean;
  name: string;
  label: string;
  /** The fields that the answer fills. */
  fields: Field[];
  /** One for each value that was assumed. */
  decisions: Decision[];
}

/** Gives the neutral value that answers a prompt, if there is one. */
export type Reply = (prompt: Prompt) => string | undefined;

/** The optional values that people want to set. Only the pay date replaces what the rows have. */
function offersOf(document: BankDocument): Pick<Prompt, 'name' | 'label'>[] {
  const { schema, layout, root } = document;
  if (layout.table || !MONEY_ORDERS.includes(layout.kind)) return [];
  const rows = document.rowsIn(root).map((row) => document.view(row));
  const roles = (['date', 'reference'] as const).filter(
    (role) => schema.roles.has(role) && (role === 'date' || rows.every((row) => !row.role(role))),
  );
  const fields = schema.fields.filter(
    ({ key, offered, need, technical }) =>
      (offered ?? (need === 'expected' && !technical && schema.rolesOf(key).length === 0)) && rows.every((row) => !row.has(key)),
  );
  const extras = Object.entries(layout.offers ?? {}).filter(([name]) => rows.every((row) => !row.text(layout.answerKeys?.[name] ?? '')));
  return [
    ...roles.map((name) => ({ name, label: roleLabel(name) })),
    ...fields.map(({ key, label }) => ({ name: key, label: phrase(label) })),
    ...extras.map(([name, label]) => ({ name, label: phrase(label) })),
  ];
}

function columnPrompts(source: BankDocument, { schema, layout }: BankDocument): Prompt[] {
  const fields = layout.table ? [] : ownFieldsOf(schema);
  return Array.from(fields.length > 0 ? fieldsByHeading(source, schema, {}) : [], ([heading, preset]) => {
    return { is: 'column', name: TO_FIELD + heading, label: heading, fields, preset, decisions: [] };
  });
}

function promptsOf(source: BankDocument, { document, questions }: Conversion): Prompt[] {
  const { schema } = document;
  const fieldsOf = (keys: readonly string[]): Field[] => keys.flatMap((key) => schema.field(key) ?? []);
  const named = (name: string): Field[] => {
    const bare = name.replace(FALLBACK, '');
    return bare === 'date' ? fieldsOf(schema.keysOf(bare)).filter(({ type }) => type.kind === 'date') : fieldsOf([bare]);
  };
  const decisions = document.provenance?.decisions ?? [];
  return [
    ...questions
      .filter(({ once }) => once)
      .map(({ name, label, keys }): Prompt => ({ is: 'question', name, label: phrase(label), fields: fieldsOf(keys), decisions: [] })),
    ...decisions.map(({ name, label }): Prompt => {
      return { is: 'decision', name, label, fields: named(name), decisions: decisions.filter((other) => other.name === name) };
    }),
    ...expectedOfClient(document).map((name): Prompt => {
      return { is: 'offer', isExpected: true, name, label: roleLabel(name), fields: [], decisions: [] };
    }),
    ...offersOf(document).map(({ name, label }): Prompt => ({ is: 'offer', name, label, fields: named(name), decisions: [] })),
    ...columnPrompts(source, document),
  ];
}

export interface Asking {
  conversion: Conversion;
  prompts: Prompt[];
  /** Those that were given and those that the replies added. */
  answers: Record<string, string>;
}

/** A reply counts only once it is asked for, so none replaces what the source states. It can raise a further prompt. */
export async function convertAsking(source: BankDocument, target: Layout, options: ConvertOptions, reply: Reply): Promise<Asking> {
  const [prompts, answers] = [new Map<string, Prompt>(), { ...options.answers }];
  for (;;) {
    const conversion = await convert(source, target, { ...options, answers });
    let isAnswered = false;
    for (const prompt of promptsOf(source, conversion)) {
      const earlier = prompts.get(prompt.name);
      if (prompt.name in answers || (earlier && earlier.is !== 'decision' && earlier.is !== 'offer')) continue;
      // What is still open is told as it stands now. An offer gives way to a question or a decision of its name.
      if (!earlier || prompt.is !== 'offer') prompts.set(prompt.name, prompt);
      const value = reply(prompts.get(prompt.name) ?? prompt);
      if (value) [answers[prompt.name], isAnswered] = [value, true];
    }
    if (isAnswered) continue;
    const open = new Set(promptsOf(source, conversion).map(({ name }) => name));
    return { conversion, answers, prompts: [...prompts.values()].filter(({ name }) => open.has(name) || name in answers) };
  }
}

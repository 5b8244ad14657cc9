// The export dialog's questions, and what a person types in reply.
import { describeFinding } from '../engine/check/describe';
import { NO_FIELD } from '../engine/convert/columns';
import type { BankDocument } from '../engine/document/document';
import type { Prompt, Reply } from '../engine/export/prompts';
import { t } from '../messages/page-texts';
import { phrase } from '../messages/translate';
import { parseTypedAmount, parseTypedDay } from '../model/typed';
import type { Asked, ExportRequest } from '../protocol';
import { looksLikeIban } from '../rules/iban';
import { compact } from '../rules/types';

/** A choice that was remembered for other rows may not be open to these. */
function chosen(typed: string, { decisions }: Prompt): string | undefined {
  return decisions.some(({ choices }) => choices.includes(typed)) ? typed : undefined;
}

export const replyFrom =
  (answers: ExportRequest['answers']): Reply =>
  (prompt) => {
    const [text, type] = [answers[prompt.name]?.trim(), prompt.fields[0]?.type];
    if (!text) return undefined;
    if (prompt.is === 'column') return text === NO_FIELD || prompt.fields.some(({ key }) => key === text) ? text : undefined;
    if (type?.kind === 'date') return parseTypedDay(text) ?? text;
    if (prompt.is === 'decision' && prompt.fields[0]?.role !== 'debtor.bank') return chosen(text, prompt);
    if (prompt.name.endsWith('.account')) return looksLikeIban(text) ? compact(text) : text.replace(/\s/g, '');
    if (type?.kind === 'amount') return parseTypedAmount(text) ?? `${text}?`;
    return type?.tidy?.(text) ?? text;
  };

export function askedOf(document: BankDocument, prompt: Prompt, isAnswered: boolean): Asked {
  const { is, name, label, fields, preset, decisions, isExpected } = prompt;
  if (is === 'column') {
    const codes = { [NO_FIELD]: t('column-unused'), ...Object.fromEntries(fields.map((field) => [field.key, phrase(field.label)])) };
    return { is, name, label, kind: 'code', codes, preset: preset ?? NO_FIELD, decisions, isAnswered };
  }
  const { kind = 'text', codes } = fields[0]?.type ?? {};
  const { schema } = document;
  const related = fields.flatMap(({ key }) => [
    key,
    ...(is === 'question' ? schema.rolesOf(key).flatMap((role) => schema.keysOf(role)) : []),
  ]);
  const finding = isAnswered ? document.findings.errors.find(({ field = '' }) => related.includes(field)) : undefined;
  return { is, name, label, kind, codes, decisions, isAnswered, isExpected, fault: finding && describeFinding(document, finding).message };
}

import { rulesOf } from '../engine/check/rule-list';
import type { BankDocument } from '../engine/document/document';
import { schemaOf } from '../engine/document/schema';
import { statedVersionOf, withStatedVersion } from '../engine/document/stated-version';
import { titleInWords } from '../messages/layout-title';
import { findingTitle, phrase, word } from '../messages/translate';
import type { Layout } from '../model/layout';
import type { LayoutCard, LayoutPage } from '../protocol';

export function cardOf(layout: Layout): LayoutCard {
  const { id, bank, kind, direction, country, source, inferred, legacy, syntax } = layout;
  return {
    ...{ id, kind, direction, country, inferred, legacy },
    isOwn: layout.definition && true,
    bank: phrase(bank),
    title: titleInWords(layout),
    source: [source.document, source.edition].filter(Boolean).join(', '),
    encodings: syntax.encodings,
    settings: Object.entries(layout.settings ?? {}).map(([key, { label, choices, bearsOn }]) => ({
      key,
      label: phrase(label),
      choices,
      isDecided: bearsOn !== undefined,
    })),
  };
}

/** An open file is called by the version that it names. */
export function cardOfFile(document: BankDocument): LayoutCard {
  const card = cardOf(document.layout);
  return statedVersionOf(document) ? { ...card, title: withStatedVersion(card.title, document), isOtherVersion: true } : card;
}

export function pageOf(layout: Layout): LayoutPage {
  const rules = rulesOf(layout);
  const titlesOf = (key: string | undefined): string[] => [
    ...new Set(
      rules
        .filter(({ field }) => field === key)
        .map(({ id, variant }) => findingTitle(id) + (variant ? word('within', { variant: phrase(variant) }) : '')),
    ),
  ];
  const fields = schemaOf(layout).fields.map(({ key, label, name, level, need, type: { kind, max, pattern, codes } }) => {
    return { key, label: phrase(label), name, level, kind, required: need === 'required', max, pattern, codes, rules: titlesOf(key) };
  });
  return { layout: cardOf(layout), assumptions: layout.assumptions ?? [], fields, rules: titlesOf(undefined) };
}

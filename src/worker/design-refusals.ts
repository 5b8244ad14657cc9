// A format file's refusals quote its JSON. In the designer they name the box that the user sees, and say what it takes.
import { checkedDefinition } from '../formats/own';
import { t, type PageText } from '../messages/page-texts';
import { DEFINITION_LIMITS, type Definition, type FieldDefinition } from '../model/definition';
import { Refusal } from '../model/refusal';

// prettier-ignore
const BOXES: Readonly<Partial<Record<string, PageText>>> = {
  label: 'field', role: 'own-holds', control: 'own-holds', constant: 'own-constant', at: 'own-position', width: 'own-width',
  align: 'own-alignment', pad: 'own-alignment', required: 'own-required', amount: 'own-written', date: 'own-written',
  characters: 'own-characters', alsoAllowed: 'own-also', codes: 'own-codes', check: 'own-check', bankingDay: 'own-banking-day',
  limit: 'own-limit', title: 'own-title', kind: 'own-kind', syntax: 'own-syntax', extension: 'own-extension', encoding: 'encoding',
  bom: 'own-bom', lineEnd: 'own-line-ends', separator: 'separator', quotes: 'own-quotes', headings: 'own-headings', sheet: 'sheet',
  header: 'own-header', trailer: 'own-trailer', implies: 'own-currency',
} satisfies Partial<Record<keyof FieldDefinition | keyof Definition, PageText>>;

function inDesigner(refusal: Refusal, { implies, encoding = 'utf-8', extension = '', sheet = '' }: Definition): Refusal {
  const { where = '', property = '', value = '' } = refusal.params;
  const text = BOXES[property];
  if (!text || (refusal.id !== 'definition-value' && refusal.id !== 'definition-lacks')) return refusal;
  const box = t(text);
  switch (property) {
    case 'label':
    case 'constant':
      if (!/^"\s*"$/.test(String(value))) return new Refusal('design-text', { where, encoding, most: DEFINITION_LIMITS.text });
      return new Refusal(property === 'label' ? 'design-name' : 'design-empty', { where, box });
    case 'width':
      return new Refusal('design-width', { where, most: DEFINITION_LIMITS.width });
    case 'pad':
      return new Refusal('design-zeros', { where });
    case 'limit':
      return new Refusal('design-limit', { where, box });
    case 'implies':
      return new Refusal('not-a-currency', { value: implies?.currency ?? '' });
    case 'extension':
      return new Refusal('design-extension', { value: extension });
    case 'sheet':
      return new Refusal('design-sheet', { value: sheet });
    case 'headings':
      return new Refusal('design-headings', { box });
    default:
      return new Refusal('design-other', { where, box });
  }
}

export function checkedDesign(definition: Definition): Definition {
  try {
    return checkedDefinition(definition);
  } catch (cause) {
    throw cause instanceof Refusal ? inDesigner(cause, definition) : cause;
  }
}

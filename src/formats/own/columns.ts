import { LINE_KINDS, withoutGaps, type Definition, type FieldDefinition, type LineKind } from '../../model/definition';
import { isRole } from '../../model/payment';
import { bare } from '../table/headings';

/** A defined field with its key in the layout. */
export interface Column extends FieldDefinition {
  key: string;
  line: LineKind;
}

function stemOf({ label, role }: FieldDefinition, line: LineKind): string {
  const words = [line === 'row' ? '' : line, role ?? bare(label)].join(' ').match(/[A-Za-z][A-Za-z\d]*/g) ?? ['field'];
  const stem = words.map((part, index) => (index === 0 ? part : part.charAt(0).toUpperCase() + part.slice(1))).join('');
  // A key must not pass for a role that its field lacks, or for what every object has.
  return (isRole(stem) && stem !== role) || stem in {} ? `${stem}Field` : stem;
}

export function columnsOf(definition: Definition): Column[] {
  const taken = new Set<string>();
  return LINE_KINDS.flatMap((line) =>
    withoutGaps(definition[line] ?? []).map((field) => {
      const stem = stemOf(field, line);
      let key = stem;
      for (let number = 2; taken.has(key); number++) key = stem + number;
      taken.add(key);
      return { ...field, key, line };
    }),
  );
}

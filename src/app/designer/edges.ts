// What the ruler does to the fields of a fixed-width line. Positions count from 0, and the other fields stay where they are.
import { startsOf, type FieldDefinition } from '../../model/definition';

type Line = readonly FieldDefinition[];

/** A constant that changes its width takes what the sample has there now. */
function resized(field: FieldDefinition, start: number, end: number, sample: string): FieldDefinition {
  const constant = field.constant && sample ? sample.slice(start, end).trim() : field.constant;
  return { ...field, at: undefined, width: end - start, constant };
}

/** Moves the edge at which a field ends. */
export function withEdgeMoved(fields: Line, index: number, to: number, sample: string): Line {
  const [field, next, start = 0] = [fields[index], fields[index + 1], startsOf(fields)[index]];
  if (!field) return fields;
  const nextEnd = start + (field.width ?? 0) + (next?.width ?? Infinity);
  const edge = Math.max(start + 1, Math.min(to, nextEnd - 1));
  return fields.toSpliced(index, 2, resized(field, start, edge, sample), ...(next ? [resized(next, edge, nextEnd, sample)] : []));
}

/** Splits the field in which a position lies, or adds one that ends there. */
export function withEdgeAdded(fields: Line, at: number, label: string, sample: string): Line {
  const starts = startsOf(fields);
  const index = starts.findLastIndex((start) => start < at);
  const [field, start = 0] = [fields[index], starts[index]];
  const end = start + (field?.width ?? 0);
  if (at > end) return [...fields, { label, width: at - end }];
  return field && at < end ? fields.toSpliced(index, 1, resized(field, start, at, sample), { label, width: end - at }) : fields;
}

/** Joins a field and the next. The one that has a role keeps it. */
export function withEdgeRemoved(fields: Line, index: number, sample: string): Line {
  const [field, next, start = 0] = [fields[index], fields[index + 1], startsOf(fields)[index]];
  if (!field || !next) return fields;
  const kept = !field.role && !field.control && (next.role ?? next.control) ? next : field;
  return fields.toSpliced(index, 2, resized(kept, start, start + (field.width ?? 0) + (next.width ?? 0), sample));
}

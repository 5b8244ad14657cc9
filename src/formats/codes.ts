import type { FieldType } from '../model/field';
import { error } from '../model/finding';

/** A field that takes only `type`'s codes, and in which the others that are `understood` still travel by their role. */
export const amongOthers = (type: FieldType, understood: (found: string) => boolean): FieldType => ({
  ...type,
  check(found, row) {
    const fault = type.check(found, row);
    if (!fault || !understood(found)) return fault;
    // No fix is offered: another code makes another payment.
    return error('code-not-taken', { params: { codes: Object.keys(type.codes ?? {}).join(', ') } });
  },
});

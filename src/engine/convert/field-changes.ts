import type { Payment, Role } from '../../model/payment';
import type { FileRecord, Values } from '../../model/record';
import { perLikeRows } from '../../speed/like-rows';
import { perKeys } from '../../speed/per-keys';
import { labelOf, plainText } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { withAllForms } from '../payment/all-forms';
import { twinRole } from '../payment/payment';
import { portableValue } from '../payment/portable-values';
import type { ConversionSetup, ConvertedPayment } from './plans';
import type { Enter, ReportBuilder } from './report-builder';

interface FieldSubject {
  key: string;
  enter: Enter;
}

interface SourceField extends FieldSubject {
  role: Role | undefined;
  /** What the codecs that read it make of it, where it has no role of its own. */
  packedInto: readonly Role[];
}

const isPartOf = (payment: Payment, value: string, likeliest: readonly Role[]): boolean =>
  likeliest.some((role) => payment[role]?.includes(value)) || Object.values(payment).some((text) => text?.includes(value));

/** A codec may drop a value that it has no role for, which shows when it is asked to write the payment back. */
function restatedValues({ stated, setup: { source, credited } }: ConvertedPayment): Values {
  const full = withAllForms(stated, source.schema, credited, source.layout.country);
  return Object.assign({}, ...source.schema.codecs.map((codec) => codec.write(full)));
}

/** Enters what became of the fields that no role speaks for, in the rows that share one setup. */
export class FieldChanges {
  /** By the roles that a row states, and then by the keys that it or a record above it fills. */
  private readonly fieldsFor = perKeys((stated: readonly Role[]) => perKeys((keys) => this.sourceFields(keys, stated)));
  private readonly rolelessIn: (target: RecordView) => readonly FieldSubject[];

  constructor(
    private readonly builder: ReportBuilder,
    private readonly setup: ConversionSetup,
    result: BankDocument,
  ) {
    const { schema, layout } = result;
    const roleless = schema.fields
      .filter(({ key, technical }) => !technical && schema.rolesOf(key).length === 0)
      .map(({ key, label }) => ({ key, label }))
      .concat(Object.values(layout.answerKeys ?? {}).map((key) => ({ key, label: labelOf(result, key) })))
      .map(({ key, label }) => ({ key, enter: builder.about({ name: key, label }) }));
    this.rolelessIn = perLikeRows(
      (target) => roleless.filter(({ key }) => target.text(key) !== ''),
      () => roleless,
    );
  }

  private sourceFields(keys: readonly string[], stated: readonly Role[]): SourceField[] {
    const { source, credited } = this.setup;
    const { schema } = source;
    return keys.flatMap((key) => {
      const { role, technical, control } = schema.field(key) ?? {};
      const isSpokenFor = role && schema.keysOf(role).length === 1 && (stated.includes(role) || stated.includes(twinRole(role, credited)));
      if (technical || control || isSpokenFor || this.setup.feeds.roles.some(({ from }) => from === key)) return [];
      const enter = this.builder.about({ name: key, label: labelOf(source, key) });
      const packedInto = role ? [] : schema.rolesOf(key).map((own) => (stated.includes(own) ? own : twinRole(own, credited)));
      return { key, enter, role, packedInto };
    });
  }

  enter(source: RecordView, target: RecordView, converted: ConvertedPayment, row: number): void {
    const { stated, carried } = converted;
    const feeds = this.setup.feeds.fields;
    const fieldsIn = this.fieldsFor(stated);
    let restated: Values | undefined;
    for (let holder: FileRecord | undefined = source.record; holder; holder = holder.parent) {
      for (const { key, enter, role, packedInto } of fieldsIn(holder.values)) {
        const value = portableValue(source, key);
        if (!value || (role && source.role(role).includes(value))) continue;
        if (packedInto.length > 0 && (isPartOf(stated, value, packedInto) || (restated ??= restatedValues(converted))[key])) continue;
        const to = feeds.find(({ from }) => from === key)?.to ?? key;
        const after = to in carried ? plainText(target, to) : '';
        enter(!after ? 'left-out' : target.value(to) === source.value(key) ? 'kept' : 'rewritten', row, plainText(source, key), after);
      }
    }
    for (const { key, enter } of this.rolelessIn(target)) {
      const isCarried = key in carried;
      const value = isCarried && source.has(feeds.find(({ to }) => to === key)?.from ?? key) ? '' : target.value(key);
      if (value) enter(isCarried ? 'given' : 'derived', row, '', value);
    }
  }
}

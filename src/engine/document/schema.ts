import { optional, type CharacterSet, type Field } from '../../model/field';
import { recordsOf, type Kind, type Layout, type RoleCodec, type Variant } from '../../model/layout';
import { partyFactOf, rolesIn, type Party, type PartyFact, type Payment, type Role } from '../../model/payment';
import { LEVELS, parseExtraKey, roleKey, type Level } from '../../model/record';
import type { Row } from '../../model/row';
import { batchRule, type BatchRule, type FieldRule, type RecordRule } from '../../model/rule';
import type { Shape } from '../../model/syntax';
import { amount } from '../../rules/types';

/** A field as one variant has it, with its errors before its warnings. */
export interface CheckedField extends Field {
  rules: readonly FieldRule[];
  characters: CharacterSet | null;
  /** Its place in the table. */
  index: number;
}

/** What a record is checked for. Most of a large table's fields are empty in any one row, so only the `demanded` are looked for. */
export interface RecordChecks {
  fields: ReadonlyMap<string, CheckedField>;
  demanded: readonly CheckedField[];
  rules: readonly RecordRule[];
}

export type Checklist = Readonly<Record<Level, RecordChecks>>;

/** All that a layout can say of one role. */
export interface RoleSources {
  role: Role;
  ofParty: readonly [Party, PartyFact] | undefined;
  codecs: readonly RoleCodec[];
  fields: readonly Field[];
  implied: string;
}

const byLevel = <Item>(make: (level: Level) => Item): Record<Level, Item> =>
  Object.fromEntries(LEVELS.map((level) => [level, make(level)])) as Record<Level, Item>;

const errorsFirst = <Rule extends { severity: string }>(rules: readonly Rule[]): Rule[] =>
  rules.toSorted((one, other) => Number(one.severity !== 'error') - Number(other.severity !== 'error'));

const USUAL_TYPE: Partial<Record<Kind, string>> = { payments: 'transfer', payroll: 'transfer', debits: 'debit' };

/** A statement may keep an entry's sign in another field. Under this key the two are shown, sorted and added up as one amount. */
const SIGNED_AMOUNT: Field = { ...optional('Amount', '', amount({ separator: '.', sign: 'any' })), key: roleKey('amount'), level: 'row' };

const uniformRule = (level: Level, { key, level: inner }: Field): BatchRule =>
  batchRule(level === 'file' ? 'differs-from-first' : 'not-uniform', 'error', [key], function* (file) {
    const fix = level === 'file' ? undefined : ({ safe: true, action: 'regroup' } as const);
    for (const group of file.within(level)) {
      // An unreadable value has its own finding.
      const isReadable = (record: Row): boolean => record.value(key) !== '' || !record.has(key);
      const records = group.within(inner);
      const first = records.find(isReadable);
      const [wanted = '', value] = [first?.text(key), first?.value(key)];
      for (const record of records) {
        if (record.text(key) !== wanted && isReadable(record) && record.value(key) !== value)
          yield { at: record, field: key, params: { wanted }, fix };
      }
    }
  });

function keysNamedIn({ rules = [], variants = {}, codecs = [], uniform = {} }: Layout): string[] {
  const allRules = [...rules, ...Object.values(variants).flatMap((variant) => variant.rules ?? [])];
  return [
    ...allRules.flatMap((rule) => ('keys' in rule ? rule.keys : (rule.field ?? []))),
    ...Object.values(variants).flatMap(({ fields = {} }) => Object.keys(fields)),
    ...codecs.flatMap(({ keys }) => keys),
    ...Object.values(uniform).flat(),
  ];
}

/** A layout's table, indexed once for the engine. */
export class Schema {
  readonly levels: readonly Level[];
  readonly fields: readonly Field[];
  readonly fieldsAt: Readonly<Record<Level, readonly Field[]>>;
  readonly controlsAt: Readonly<Record<Level, readonly Field[]>>;
  /** The levels that have control figures, from the rows outwards. */
  readonly controlLevels: readonly Level[];
  /** The field that numbers the rows. No other field's or record rule may read it, since renumbering checks nothing else again. */
  readonly rowNumber: Field | undefined;
  readonly shape: Shape;
  readonly implies: Payment;
  readonly codecs: readonly RoleCodec[];
  /** Every role that the layout can state. */
  readonly roles: ReadonlySet<Role>;
  /** Those that have fields of their own, the innermost first. */
  readonly rolesInFields: readonly { role: Role; fields: readonly Field[] }[];
  readonly batchRules: readonly BatchRule[];
  private readonly byKey: ReadonlyMap<string, Field>;
  private readonly byRole = new Map<Role, { fields: Field[]; codecs: RoleCodec[] }>();
  private readonly sourcesByRole = new Map<Role, RoleSources>();
  private readonly keysByRole = new Map<Role, readonly string[]>();
  private readonly rolesByKey = new Map<string, readonly Role[]>();
  private readonly checklists = new Map<string | undefined, Checklist>();

  constructor(readonly layout: Layout) {
    const records = recordsOf(layout);
    this.levels = LEVELS.filter((level) => level === 'file' || records[level]);
    this.fieldsAt = byLevel((level) => Object.entries(records[level] ?? {}).map(([key, spec]) => ({ ...spec, key, level })));
    this.controlsAt = byLevel((level) => this.fieldsAt[level].filter((field) => field.control));
    this.fields = LEVELS.flatMap((level) => this.fieldsAt[level]);
    this.controlLevels = LEVELS.toReversed().filter((level) => this.controlsAt[level].length > 0);
    this.rowNumber = this.controlsAt.row.find(({ control }) => control?.rule === 'sequence-number');
    this.byKey = new Map([...this.fields, SIGNED_AMOUNT].map((field) => [field.key, field]));
    this.shape = { levels: this.levels, fields: byLevel((level) => this.fieldsAt[level].filter((field) => field.part !== 'file-name')) };
    const type = USUAL_TYPE[layout.kind];
    this.implies = { ...(type && { type }), ...layout.implies };
    this.codecs = layout.codecs ?? [];

    const carriersOf = (role: Role): { fields: Field[]; codecs: RoleCodec[] } =>
      this.byRole.get(role) ?? this.byRole.set(role, { fields: [], codecs: [] }).get(role) ?? { fields: [], codecs: [] };
    // The innermost field comes first, since a row's own value overrides its group's.
    for (const level of LEVELS.toReversed())
      for (const field of this.fieldsAt[level]) if (field.role) carriersOf(field.role).fields.push(field);
    for (const codec of this.codecs) for (const role of codec.roles) carriersOf(role).codecs.push(codec);
    this.roles = new Set(this.byRole.keys());
    this.rolesInFields = [...this.byRole].flatMap(([role, { fields }]) => (fields.length > 0 ? { role, fields } : []));

    const uniform = LEVELS.flatMap((level) =>
      this.fields.filter(({ key }) => layout.uniform?.[level]?.includes(key)).map((field) => uniformRule(level, field)),
    );
    this.batchRules = [...(layout.rules ?? []).filter((rule) => 'keys' in rule), ...uniform];
    for (const key of keysNamedIn(layout)) this.demand(key);
  }

  /** A mistyped key would read as an empty field, and so switch its rule off. Only a table's columns are whatever its file has. */
  demand(key: string): void {
    if (this.levelOf(key) || this.layout.table || this.layout.lacks?.includes(key)) return;
    throw new Error(`${this.layout.id} has no field '${key}'`);
  }

  field(key: string): Field | undefined {
    return this.byKey.get(key);
  }

  levelOf(key: string): Level | undefined {
    return this.byKey.get(key)?.level ?? parseExtraKey(key)?.level;
  }

  carriersOf(role: Role): { fields: readonly Field[]; codecs: readonly RoleCodec[] } | undefined {
    return this.byRole.get(role);
  }

  sourcesOf(role: Role): RoleSources {
    let sources = this.sourcesByRole.get(role);
    if (!sources) {
      const { fields = [], codecs = [] } = this.byRole.get(role) ?? {};
      this.sourcesByRole.set(role, (sources = { role, ofParty: partyFactOf(role), codecs, fields, implied: this.implies[role] ?? '' }));
    }
    return sources;
  }

  /** The keys of the fields that state a role. */
  keysOf(role: Role): readonly string[] {
    let keys = this.keysByRole.get(role);
    if (!keys) {
      const { fields = [], codecs = [] } = this.byRole.get(role) ?? {};
      this.keysByRole.set(role, (keys = [...fields.map((field) => field.key), ...codecs.flatMap((codec) => codec.keys)]));
    }
    return keys;
  }

  /** Whether a field states one of these facts about any party, or helps to. */
  statesFact(key: string, facts: readonly PartyFact[]): boolean {
    return this.rolesOf(key).some((role) => facts.some((fact) => partyFactOf(role)?.[1] === fact));
  }

  /** The roles that a field states or helps to state. */
  rolesOf(key: string): readonly Role[] {
    let roles = this.rolesByKey.get(key);
    if (!roles) {
      const own = this.byKey.get(key)?.role;
      roles = [...(own ? [own] : []), ...this.codecs.flatMap((codec) => (codec.keys.includes(key) ? codec.roles : []))];
      this.rolesByKey.set(key, roles);
    }
    return roles;
  }

  knows(role: Role): boolean {
    return this.roles.has(role) || rolesIn(this.implies).includes(role);
  }

  checklistFor(variantName: string | undefined): Checklist {
    let checklist = this.checklists.get(variantName);
    if (!checklist) this.checklists.set(variantName, (checklist = this.listChecks(this.layout.variants?.[variantName ?? ''])));
    return checklist;
  }

  private listChecks(variant: Variant | undefined): Checklist {
    const { layout } = this;
    const textCharacters = variant?.characters === undefined ? (layout.characters ?? null) : variant.characters;
    const rules = errorsFirst([...(layout.rules ?? []).filter((rule) => 'level' in rule), ...(variant?.rules ?? [])]);
    const asChecked = (field: Field, index: number): CheckedField => {
      const { key, level, label, name, at, align, part, role, control, initial, unique, technical } = field;
      const override = variant?.fields?.[key];
      const type = override?.type ?? field.type;
      const characters = [override?.characters, field.characters].find((set) => set !== undefined);
      // Spelt out, since objects of one shape are read much faster than the table's own.
      // prettier-ignore
      return {
        key, level, label, name, at, align, part, role, control, initial, unique, technical, index, type,
        need: override?.need ?? field.need,
        rules: errorsFirst([...(field.rules ?? []), ...(override?.rules ?? [])]),
        characters: characters === undefined ? (type.kind === 'text' ? textCharacters : null) : characters,
      };
    };
    return byLevel((level) => {
      const fields = this.fieldsAt[level].map(asChecked);
      return {
        fields: new Map(fields.map((field) => [field.key, field])),
        demanded: fields.filter(({ need }) => need !== 'optional'),
        rules: rules.filter((rule) => rule.level === level),
      };
    });
  }
}

const schemas = new WeakMap<Layout, Schema>();

export function schemaOf(layout: Layout): Schema {
  let schema = schemas.get(layout);
  if (!schema) schemas.set(layout, (schema = new Schema(layout)));
  return schema;
}

/** Works something out once for each layout. */
export function perSchema<Result>(make: (schema: Schema) => Result): (schema: Schema) => Result {
  const results = new WeakMap<Schema, Result>();
  return (schema) => {
    if (!results.has(schema)) results.set(schema, make(schema));
    return results.get(schema) as Result;
  };
}

/** A value that tells a group's rows from another's, unlike the group's own id or total. */
export function setsGroupApart(schema: Schema, key: string): boolean {
  const [field, level] = [schema.field(key), schema.levelOf(key)];
  return (level === 'section' || level === 'group') && !field?.control && !field?.unique;
}

import type { FieldSpec } from '../../model/field';
import { recordsOf, type Layout } from '../../model/layout';
import { extraKey, parseExtraKey, type Level } from '../../model/record';
import { typeAt, TypedPaths } from '../../syntax/xml';
import { typesOf, type Message } from './message';

/** Where a value stands in a message: its path from its record's element. */
export interface Place {
  level: Level;
  path: string;
}

export const otherPathsOf = (field: FieldSpec | undefined): readonly string[] => (typeof field?.at === 'object' ? field.at : []);

/** A layout's keys by their elements and the other way round, those that its table has no field for included. */
export class ElementTable {
  readonly fields = new Map<string, FieldSpec & { level: Level }>();
  private readonly keys = new Map<string, string>();
  private readonly paths: Readonly<Record<Level, TypedPaths>>;

  constructor(layout: Layout, message: Message) {
    const [{ type, elements }, types] = [message, typesOf(message)];
    for (const [level, fields] of Object.entries(recordsOf(layout)) as [Level, Record<string, FieldSpec>][]) {
      for (const [key, field] of Object.entries(fields)) {
        this.fields.set(key, { ...field, level });
        // A role's field goes back to the element that its value calls for. Any other is written under its usual name only.
        for (const path of [field.name, ...(field.role ? otherPathsOf(field) : [])]) this.keys.set(extraKey(level, path), key);
      }
    }
    const under = (...way: string[]): TypedPaths => new TypedPaths(types, typeAt(types, types[type], way));
    this.paths = {
      file: under(),
      section: new TypedPaths(types, undefined),
      group: under(elements.group),
      row: under(elements.group, elements.row),
    };
  }

  pathsAt(level: Level): TypedPaths {
    return this.paths[level];
  }

  placeOf(key: string): Place | undefined {
    const { level, name } = this.fields.get(key) ?? parseExtraKey(key) ?? {};
    return level && name ? { level, path: name } : undefined;
  }

  keyAt({ level, path }: Place): string {
    const extra = extraKey(level, path);
    return this.keys.get(extra) ?? extra;
  }
}

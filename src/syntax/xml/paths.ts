// What a schema says of the paths of values, such as `PstlAdr/AdrLine[2]` or `Amt@Ccy`.
import { joinPath, parseStep } from './element';
import { particlesOf, valueTypeAt, type Particle, type SchemaType, type SchemaTypes } from './schema';
import { splitPath } from './write';

/** An element on the way to a value. */
interface PathElement {
  path: string;
  /** Among the elements of its name, from 0. */
  index: number;
  particle: Particle;
  parent: SchemaType;
  parentPath: string;
}

export const isWithin = (path: string, element: string): boolean =>
  path.startsWith(element) && /^(\/|@|$)/.test(path.slice(element.length));

/** The paths under an element of one type. */
export class TypedPaths {
  constructor(
    private readonly types: SchemaTypes,
    private readonly type: SchemaType | undefined,
  ) {}

  /** As far as the schema knows them. */
  private elementsOn(path: string): PathElement[] {
    const elements: PathElement[] = [];
    let [parent, parentPath] = [this.type, ''];
    for (const step of splitPath(path).steps) {
      const { name, index } = parseStep(step);
      const particle = particlesOf(parent).find(([known]) => known === name);
      if (!parent || !particle) break;
      elements.push({ path: joinPath(parentPath, step), index, particle, parent, parentPath });
      [parent, parentPath] = [this.types[particle[1]], joinPath(parentPath, step)];
    }
    return elements;
  }

  /** Gives nothing where no value can stand. */
  valueType(path: string): SchemaType | undefined {
    const type = valueTypeAt(this.types, this.type, path);
    return type?.base ? type : undefined;
  }

  /** Whether an element on the way is repeated more often than it may be. */
  isSurplus(path: string): boolean {
    return this.elementsOn(path).some(({ index, particle: [, , , max] }) => max > 0 && index >= max);
  }

  isRequired(path: string): boolean {
    return this.elementsOn(path).every(({ parent, particle: [, , min] }) => !parent.choice && min > 0);
  }

  /** The elements that cannot stand beside a value, being other branches of a choice on its way. */
  rivalsOf(path: string): string[] {
    return this.elementsOn(path).flatMap(({ parent, parentPath, particle }) =>
      (parent.choice ?? []).filter((other) => other !== particle).map(([name]) => joinPath(parentPath, name)),
    );
  }

  /** Whether a value stands in an optional element that lacks a required part, when only the `filled` paths have values. */
  isInIncomplete(path: string, filled: readonly string[]): boolean {
    const elements = this.elementsOn(path);
    const optional = elements.findIndex(({ particle: [, , min] }) => min === 0);
    return elements.some(
      ({ parent, parentPath }, depth) =>
        optional >= 0 &&
        depth > optional &&
        parent.sequence?.some(([name, , min]) => min > 0 && !filled.some((other) => isWithin(other, joinPath(parentPath, name)))),
    );
  }
}

// A schema that takes only a part of what another does, stated by what differs.
import { particlesOf, type Particle, type SchemaType, type SchemaTypes } from './schema';

/** What is left of a type. Its facets replace the type's own. */
export interface Subset extends Omit<SchemaType, 'sequence' | 'choice' | 'attributes' | 'withdrawn'> {
  /** The children that stay, between spaces. `Nm!` is demanded, and `AdrLine*2` stands at most twice. */
  keeps?: string;
  /** The children that go, where all others stay. */
  drops?: string;
  /** Exactly one of the children is given. */
  isChoice?: boolean;
  within?: Readonly<Record<string, Subset>>;
}

export const only = (keeps: string, within?: Subset['within']): Subset => ({ keeps, within });
export const allBut = (drops: string, within?: Subset['within']): Subset => ({ drops, within });
export const oneOf = (codes: string): Subset => ({ codes: codes.split(/\s+/) });

/** Narrows what stands at the end of a path, and nothing on the way. */
export const at = (path: string, subset: Subset): Subset =>
  path.split('/').reduceRight((inner, name) => ({ within: { [name]: inner } }), subset);

function keptOf(particles: readonly Particle[], { keeps, drops = '' }: Subset): Particle[] {
  if (keeps === undefined) return particles.filter(([name]) => !drops.split(/\s+/).includes(name));
  return keeps.split(/\s+/).map((entry) => {
    const [, name, demanded, most] = /^(\w+)(!)?(?:\*(\d+))?$/.exec(entry) ?? [];
    const particle = particles.find(([known]) => known === name);
    if (!particle) throw new Error(`A subset keeps '${entry}', which its type does not have`);
    return [particle[0], particle[1], demanded ? 1 : particle[2], most ? Number(most) : particle[3]];
  });
}

/** The types with `root` narrowed, and each of `everywhere` narrowed wherever it stands. */
export function subsetOf(
  standard: SchemaTypes,
  root: string,
  subset: Subset,
  everywhere: Readonly<Record<string, Subset>> = {},
): SchemaTypes {
  const types: Record<string, SchemaType> = { ...standard };

  function narrowed(name: string, place: string, part: Subset): SchemaType {
    const { keeps, drops, isChoice, within = {}, ...facets } = part;
    const type = { ...types[name], ...facets };
    const all = particlesOf(type);
    if (all.length === 0) return type;
    const kept = keptOf(all, { keeps, drops }).map(([child, childType, min, max]): Particle => {
      const [inner, innerPlace] = [within[child], `${place}/${child}`];
      if (inner) types[innerPlace] = narrowed(childType, innerPlace, inner);
      return [child, inner ? innerPlace : childType, min, max];
    });
    const withdrawn = all.map(([child]) => child).filter((child) => !kept.some(([other]) => other === child));
    return { [isChoice || type.choice ? 'choice' : 'sequence']: kept, withdrawn: [...(type.withdrawn ?? []), ...withdrawn] };
  }

  for (const [name, part] of [...Object.entries(everywhere), [root, subset] as const]) types[name] = narrowed(name, name, part);
  return types;
}

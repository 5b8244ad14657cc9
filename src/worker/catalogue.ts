import { homeOf } from '../engine/convert/targets';
import { BUILT_IN, catalogueWith } from '../formats';
import { checkedDefinition, ownLayout } from '../formats/own';
import type { Catalogue } from '../model/catalogue';
import type { Definition } from '../model/definition';
import type { Layout } from '../model/layout';
import { Refusal } from '../model/refusal';

let own: readonly Layout[] = [];
let current = BUILT_IN;

/** What the page can open and save. */
export const catalogue: Catalogue = {
  get layouts() {
    return current.layouts;
  },
  withId: (id) => current.withId(id),
};

/** One that this version refuses is passed over, and stays stored. */
export function setOwnFormats(definitions: readonly unknown[]): void {
  const layouts = definitions.flatMap((definition) => {
    try {
      return ownLayout(checkedDefinition(definition));
    } catch (cause) {
      if (cause instanceof Refusal) return [];
      throw cause;
    }
  });
  own = [...new Map(layouts.map((layout) => [layout.id, layout])).values()];
  current = own.length > 0 ? catalogueWith(own) : BUILT_IN;
}

/** The catalogue as a document in this layout sees it: with its own definition, although that has been changed or removed since. */
export function catalogueFor(layout: Layout): Catalogue {
  const home = homeOf(layout);
  return !home.definition || own.includes(home) ? current : catalogueWith([...own.filter(({ id }) => id !== home.id), home]);
}

/** The same for a document that is opened again. */
export const catalogueKeeping = (definition: Definition | undefined): Catalogue =>
  definition ? catalogueFor(ownLayout(checkedDefinition(definition))) : current;

import { NO_FAULTS, type Fault } from '../../model/finding';
import { perKeys } from '../../model/per-keys';
import type { Values } from '../../model/record';
import type { XmlElement } from './element';
import type { XmlLevel, XmlStructure } from './records';
import { Stencil } from './stencil';

/** Spells and judges the rows that the file did not have. */
export class NewRows {
  /** By a row's keys, and then by those of its values that are not in their usual places. */
  private readonly stencilsFor = perKeys(() => new Map<string, Stencil>());

  constructor(
    private readonly structure: XmlStructure,
    private readonly level: XmlLevel,
    private readonly write: (element: XmlElement) => string,
  ) {}

  /** Rows with values in the same places differ in nothing else, so `write` is asked for only one of them. */
  private stencilFor(values: Values): Stencil {
    let unusual = '';
    for (const key in values) {
      const place = values[key] ? this.structure.placeOf?.(key, values) : '';
      if (place !== undefined) unusual += `${key}\0${place}\0`;
    }
    const stencils = this.stencilsFor(values);
    let stencil = stencils.get(unusual);
    if (!stencil) {
      const { level, write } = this;
      stencil = new Stencil((markFor) =>
        write(level.build(values, false, (key, path) => markFor({ key, path, faultIn: level.judgeOf(path) }))),
      );
      stencils.set(unusual, stencil);
    }
    return stencil;
  }

  spell(values: Values): string {
    return this.stencilFor(values).filledWith(values);
  }

  vouchesFor(values: Values): boolean {
    return this.stencilFor(values).vouchesFor(values);
  }

  /** What reading a row's text would find. */
  faultsIn(values: Values): readonly Fault[] {
    const stencil = this.stencilFor(values);
    if (stencil.vouchesFor(values)) return NO_FAULTS;
    const { faults } = this.level.read(stencil.filledWith(values));
    // A blank value is read as none, so a row with one says nothing of rows without.
    if (faults.length === 0 && Object.values(values).every((text) => text.trim() !== '')) stencil.isProven = true;
    return faults;
  }
}

// A format of the user's own, while it is being made.
import type { Assumption, Definition } from '../model/definition';
import type { ReadingPreview } from './files';

export interface SampleFile {
  name: string;
  blob: Blob;
}

/** Its definition need not be sound yet. */
export interface Design {
  definition: Definition;
  sample?: SampleFile;
  assumed?: readonly Assumption[];
}

/** How the sample, written afresh, compares with itself. Lines and positions count from 1. */
export type SampleProof =
  { is: 'same' | 'same-cells' | 'same-but-ending' } | { is: 'different'; line: number; position: number; found: string; made: string };

export interface SampleCaution {
  is: 'constant-total' | 'either-order' | 'long-amount' | 'odd-figure' | 'unchecked-nrb';
  label: string;
  pattern?: string;
}

export interface Trial {
  preview: ReadingPreview;
  /** The values of the header and the trailer. */
  outer: { label: string; value: string }[];
  proof: SampleProof;
  cautions: SampleCaution[];
}

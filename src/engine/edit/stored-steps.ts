// The forms in which a draft's steps are stored. Every release must read what an earlier one wrote.
import * as z from 'zod/mini';
import type { Fault } from '../../model/finding';
import { BANK_STATUSES, LEVELS } from '../../model/record';

const VALUES = z.record(z.string(), z.string());
const FAULTS = z.array(z.custom<Fault>((fault) => z.object({ rule: z.string(), severity: z.string() }).safeParse(fault).success));

/** The numbers of records, in runs of a first and a count. */
const RUNS = z.array(z.tuple([z.int(), z.int()]));
export type Runs = z.infer<typeof RUNS>;

/** `gone` children from `at` on make way for those that `come`. */
const STORED_SPLICE = z.object({ at: z.int(), gone: z.int(), come: z.array(z.int()) });
export type StoredSplice = z.infer<typeof STORED_SPLICE>;

const STORED_RECORD = z.object({
  /** Its place in the file as it was opened, or a later number if it was added. */
  number: z.int(),
  /** A checksum of what it read as in the file, to be sure that it is the same record when the file is read again. */
  opened: z.int(),
  level: z.enum([...LEVELS, 'loose']),
  /** Those that differ from the file's. One that is gone is empty. */
  values: VALUES,
  parent: z.optional(z.int()),
  /** Left out where they did not change. */
  children: z.optional(z.array(z.int())),
  /** Instead of `children`, where few changed. */
  splices: z.optional(z.array(STORED_SPLICE)),
  source: z.optional(
    z.union([
      z.literal('opened'),
      z.object({
        line: z.int(),
        lead: z.optional(z.string()),
        text: z.string(),
        tail: z.optional(z.string()),
        values: VALUES,
        faults: z.optional(FAULTS),
      }),
    ]),
  ),
  held: z.optional(z.boolean()),
  following: z.optional(z.array(z.string())),
  uncarried: z.optional(FAULTS),
  waived: z.optional(z.string()),
  awaitsAnswer: z.optional(z.boolean()),
  answer: z.optional(
    z.object({ status: z.enum(BANK_STATUSES), faults: FAULTS, judged: z.string(), amounts: VALUES, resend: z.optional(z.boolean()) }),
  ),
});

export const STORED_STEP = z.object({
  name: z.string(),
  form: z.object({ encoding: z.string(), bom: z.boolean(), lineEnd: z.enum(['\r\n', '\n', '\r']), mixedLineEnds: z.boolean() }),
  rewritten: z.boolean(),
  /** It is still written in the way of the text that was last read again. */
  asReread: z.optional(z.boolean()),
  /** Set where its numbers take in the lines above the headings and the headings themselves, which version 1 left out. */
  countsAbove: z.optional(z.boolean()),
  records: z.array(STORED_RECORD),
});

/** An edit in the source. It has no `records`, so that a release that does not know it refuses the draft. */
export const STORED_READING = z.object({
  /** How the text differs from the one that was last read. */
  text: z.object({ at: z.int(), gone: z.int(), come: z.string() }),
  /** The records that it reads as. */
  numbers: RUNS,
  checksum: z.int(),
  held: z.array(z.object({ number: z.int(), awaitsAnswer: z.optional(z.boolean()) })),
});

/** A step that also gave other rows new sequence numbers. It too has no `records` of its own. */
export const STORED_RENUMBERING = z.object({
  step: STORED_STEP,
  rows: RUNS,
  key: z.string(),
  /** One for each row. */
  texts: z.array(z.string()),
  /** Of the texts that those replace. */
  checksum: z.int(),
});

export type StoredReading = z.infer<typeof STORED_READING>;
export type StoredRenumbering = z.infer<typeof STORED_RENUMBERING>;
export type StoredStep = z.infer<typeof STORED_STEP>;
export type StoredRecord = z.infer<typeof STORED_RECORD>;

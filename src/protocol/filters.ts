import type { ViewSpec } from './grid';

/** The columns that a view filters by. The empty key stands for all. */
export const filteredKeys = ({ filters, values = {}, ranges = {} }: ViewSpec): string[] => [
  ...Object.keys(filters).filter((key) => filters[key]),
  ...Object.keys(values).filter((key) => values[key]?.length),
  ...Object.keys(ranges).filter((key) => ranges[key]?.from || ranges[key]?.to),
];

import type { ReactNode } from 'react';
import type { Summary } from '../../protocol';

interface OtherFileProps {
  label: string;
  files: readonly Summary[];
  chosen: string;
  choose(id: string): void;
}

export function OtherFile({ label, files, chosen, choose }: OtherFileProps): ReactNode {
  return (
    <label className="question">
      <span>{label}</span>
      <select value={chosen} onChange={(event) => choose(event.target.value)}>
        {files.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

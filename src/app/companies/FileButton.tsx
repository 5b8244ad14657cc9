import { useRef, type ReactNode } from 'react';
import type { Origin } from '../../protocol';

/** A button that has the user choose a file, which does not open in a tab. */
export function FileButton({ label, take }: { label: string; take(file: Origin['files'][number]): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{label}</button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) take({ name: file.name, blob: file });
          target.value = '';
        }}
      />
    </>
  );
}

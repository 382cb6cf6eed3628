import { useRef } from 'preact/hooks';
import { FILE_TYPES } from './sources';

interface FileButtonProps {
  label: string;
  primary?: boolean;
  onFile: (file: File) => void;
}

export function FileButton({ label, primary, onFile }: FileButtonProps) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={primary ? 'primary' : undefined} onClick={() => chooser.current?.click()}>
        {label}
      </button>
      <input
        ref={chooser}
        type="file"
        hidden
        accept={FILE_TYPES}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) onFile(currentTarget.files[0]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}

import { type FormEvent, type ReactNode, useState } from 'react';
import { checkFileSize } from '#core/codes/files/limits';
import { InputError } from '#core/input-error';
import { Button } from '../components/button';
import { Segmented } from '../components/choices';
import { FileField, TextArea, TextField } from '../components/field';
import { Card, Row, Stack } from '../components/surfaces';
import { api } from '../hooks/api';
import { useAction } from '../hooks/use-action';
import { BuildCodeForm } from './build-code-form';

const WAYS = [
  { value: 'upload', label: 'Upload' },
  { value: 'paste', label: 'Paste' },
  { value: 'build', label: 'Build' },
] as const;

type Way = (typeof WAYS)[number]['value'];
type OnAdded = (id: string) => void;

function MatrixForm({ way, onAdded }: { way: Way; onAdded: OnAdded }): ReactNode {
  const [file, setFile] = useState<File>();
  const [text, setText] = useState('');
  const [typedName, setName] = useState('');
  const add = useAction(async () => {
    const name = typedName.trim() || undefined;
    if (way === 'upload') {
      if (!file) throw new InputError('Choose a file first.');
      checkFileSize(file.size);
      onAdded((await api('uploadCode', { form: { name, file } })).id);
    } else {
      if (text.trim() === '') throw new InputError('Paste a matrix first.');
      checkFileSize(text.length);
      onAdded((await api('createCode', { body: { name, text } })).id);
    }
    setName('');
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    add.run();
  };
  const error = add.error?.field === 'name' ? undefined : add.error?.message;
  return (
    <form onSubmit={submit}>
      <Stack gap={10}>
        {way === 'upload' ? (
          <FileField
            label="File"
            hint="alist, dense text, CSV, MATLAB text or .mat, or JSON; up to 1 MB."
            error={error}
            onChange={([chosen]) => setFile(chosen)}
          />
        ) : (
          <TextArea
            label="Matrix H"
            hint="One row a line, an alist, MATLAB text or JSON."
            placeholder={'1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1'}
            rows={7}
            wrap="off"
            error={error}
            value={text}
            onChange={setText}
          />
        )}
        <TextField
          label="Name (optional)"
          error={add.errorFor('name')}
          value={typedName}
          onChange={setName}
        />
        <Row>
          <Button type="submit" variant="primary" icon="plus" busy={add.busy}>
            Add code
          </Button>
        </Row>
      </Stack>
    </form>
  );
}

export function AddCode({ onAdded }: { onAdded: OnAdded }): ReactNode {
  const [way, setWay] = useState<Way>('upload');
  return (
    <Card
      title="Add a code"
      actions={<Segmented label="How to add it" options={WAYS} value={way} onChange={setWay} />}
    >
      {/* All three stay mounted, so that looking at another loses nothing that was typed. */}
      {WAYS.map(({ value }) => (
        <div key={value} hidden={value !== way}>
          {value === 'build' ? (
            <BuildCodeForm onAdded={onAdded} />
          ) : (
            <MatrixForm way={value} onAdded={onAdded} />
          )}
        </div>
      ))}
    </Card>
  );
}

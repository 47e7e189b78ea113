import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { isFinished } from '#core/api/common';
import { MAX_LIBERTY_UPLOAD_BYTES } from '#core/api/technologies';
import { formatBytes, formatCount } from '#core/format';
import { InputError } from '#core/input-error';
import { Button } from '../components/button';
import { FileField, TextField } from '../components/field';
import { ErrorState } from '../components/states';
import { Card, Row, Stack } from '../components/surfaces';
import { JobState } from '../error-rate/job-state';
import { api } from '../hooks/api';
import { useAction } from '../hooks/use-action';
import { useApi } from '../hooks/use-api';

const FIELDS = ['files', 'name', 'dontUse'];

/** What the files' names have in common: `asap7sc7p5t` for the five files of ASAP7. */
function suggestedName(files: readonly File[]): string {
  const [first = '', ...others] = files.map(({ name }) => name.replace(/(\.lib(erty)?)?(\.gz)?$/i, ''));
  let length = first.length;
  while (others.some((name) => !name.startsWith(first.slice(0, length)))) length--;
  return first.slice(0, length).replace(/[_.\s-]+$/, '') || first;
}

interface AddTechnologyProps {
  /** The import to follow. It is in the URL, so that a reload does not lose it. */
  importId: string | null;
  onQueued: (importId: string | null) => void;
  onAdded: (technologyId: string) => void;
}

export function AddTechnology({ importId, onQueued, onAdded }: AddTechnologyProps): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const [name, setName] = useState('');
  const [dontUse, setDontUse] = useState('');
  const job = useApi('getTechnologyImport', importId ? { id: importId } : null, {
    refreshMs: (data) => (data && isFinished(data.status) ? 0 : 500),
  });
  const addedId = job.data?.technologyId;
  useEffect(() => {
    if (addedId) onAdded(addedId);
  }, [addedId, onAdded]);

  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const upload = useAction(async () => {
    onQueued(null);
    if (files.length === 0) throw new InputError('Choose at least one Liberty file.', 'files');
    if (bytes > MAX_LIBERTY_UPLOAD_BYTES)
      throw new InputError('The files are larger than the limit of 256 MB.', 'files');
    const form = { name: name.trim() || suggestedName(files), dontUse, files };
    onQueued((await api('importTechnology', { form })).id);
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    upload.run();
  };
  const filesHint =
    files.length > 0
      ? `${formatCount(files.length, 'file')}, ${formatBytes(bytes)}`
      : 'All the files of one corner, plain or gzipped; up to 256 MB unpacked.';
  return (
    <Card title="Add a technology">
      <form onSubmit={submit}>
        <Stack gap={10}>
          <FileField
            multiple
            label="Liberty files"
            hint={filesHint}
            error={upload.errorFor('files')}
            onChange={setFiles}
          />
          <TextField
            label="Name"
            placeholder={suggestedName(files)}
            error={upload.errorFor('name')}
            value={name}
            onChange={setName}
          />
          <TextField
            label="Cells not to use"
            hint="Names or patterns such as *_lpflow_*, parted by spaces or commas."
            error={upload.errorFor('dontUse')}
            value={dontUse}
            onChange={setDontUse}
          />
          <ErrorState
            error={FIELDS.includes(upload.error?.field ?? '') ? undefined : (upload.error ?? job.error)}
          />
          <Row>
            <Button type="submit" variant="primary" icon="plus" busy={upload.busy}>
              {upload.busy ? 'Uploading…' : 'Add technology'}
            </Button>
          </Row>
          <JobState job={job.data} doing="Reading the library" />
        </Stack>
      </form>
    </Card>
  );
}

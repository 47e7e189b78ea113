import type { ReactNode } from 'react';
import { routeUrl } from '#core/api/client';
import type { PointDetail } from '#core/api/points';
import { formatBytes } from '#core/format';
import { DownloadButton } from '../../components/button';
import { Loaded } from '../../components/states';
import { Card, Stack } from '../../components/surfaces';
import { TextView } from '../../components/text-view';
import { api } from '../../hooks/api';
import { useLoaded } from '../../hooks/use-api';
import styles from './point.module.css';
import { SourceCode } from './source-code';

/** A pattern table or a netlist runs to megabytes, which nobody reads in a page. */
const MOST_CHARACTERS = 100_000;
const TOP_MODULE = 'rtl/orbgrand_decoder.sv';
const FOLDER_ORDER = ['reports', 'rtl', 'axis'];

interface FilesProps extends Pick<PointDetail, 'id' | 'artifacts'> {
  /** Changes when the point runs again. */
  version: string | null;
  chosen: string | null;
  onChoose: (name: string) => void;
}

const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

export function Files({ id, artifacts, version, chosen, onChoose }: FilesProps): ReactNode {
  const { name, bytes } =
    [chosen, TOP_MODULE].flatMap((wanted) => artifacts.filter((one) => one.name === wanted))[0] ??
    artifacts[0];
  const request = useLoaded(`${id} ${version} ${name}`, async () =>
    (await api('pointArtifact', { id, name })).text(),
  );
  const present = new Set(artifacts.map((one) => folderOf(one.name)));
  const folders = [...new Set([...FOLDER_ORDER, ...[...present].sort().reverse()])].filter((folder) =>
    present.has(folder),
  );
  const download = (
    <DownloadButton small href={routeUrl('pointArtifact', { id, name })}>
      {name.split('/').at(-1)}, {formatBytes(bytes)}
    </DownloadButton>
  );
  return (
    <Card id="files" title="RTL, reports and scripts" actions={download}>
      <div className={styles.files}>
        <nav aria-label="Files">
          {folders.map((folder) => (
            <Stack key={folder} gap={0}>
              <small>{folder || 'top level'}</small>
              {artifacts
                .filter((one) => folderOf(one.name) === folder)
                .map((one) => (
                  <button
                    key={one.name}
                    type="button"
                    title={one.name}
                    aria-current={one.name === name}
                    onClick={() => onChoose(one.name)}
                  >
                    {one.name.split('/').at(-1)}
                  </button>
                ))}
            </Stack>
          ))}
        </nav>
        <Stack gap={6}>
          <Loaded request={request}>
            {(text) => (
              <>
                <TextView key={name} label={name} maxHeight={460}>
                  <SourceCode name={name} text={text.slice(0, MOST_CHARACTERS)} />
                </TextView>
                {text.length > MOST_CHARACTERS && (
                  <small>
                    Only the first {formatBytes(MOST_CHARACTERS)} is shown. Download the file for the rest.
                  </small>
                )}
              </>
            )}
          </Loaded>
        </Stack>
      </div>
    </Card>
  );
}

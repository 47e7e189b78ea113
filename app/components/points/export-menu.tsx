import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { EXPORT_FORMATS, type ExportFormat } from '#core/api/sweeps';
import { useAction } from '../../hooks/use-action';
import { Menu, MenuItem } from '../popover';
import { saveFile } from '../save-file';
import { ErrorState } from '../states';

export const EXPORT_LABELS: Record<ExportFormat, string> = { csv: 'CSV', json: 'JSON', latex: 'LaTeX table' };

interface ExportMenuProps {
  label: string;
  small?: boolean;
  points: readonly PointSummary[];
  /** The table's caption. */
  title: string;
}

/** Saves exactly these points, in this order. */
export function ExportMenu({ label, small, points, title }: ExportMenuProps): ReactNode {
  const save = useAction(async (format: ExportFormat) => {
    const { exportPoints } = await import('#core/export/points');
    const { text, mediaType, extension } = exportPoints(points, format, title);
    saveFile(`points.${extension}`, text, mediaType);
  });
  return (
    <>
      <ErrorState error={save.error} />
      <Menu {...{ label, small }} disabled={points.length === 0}>
        {EXPORT_FORMATS.map((format) => (
          <MenuItem key={format} onSelect={() => save.run(format)}>
            {EXPORT_LABELS[format]}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

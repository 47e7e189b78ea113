import type { ReactNode } from 'react';
import { PAPER_DESIGNS } from '#core/published/designs';
import { Button } from '../../components/button';
import { SelectField } from '../../components/field';
import { Notation } from '../../components/marks';
import { Menu, MenuItem } from '../../components/popover';
import { type GridTexts, gridTexts, hasProblem } from './draft';

interface GridBarProps {
  grids: readonly GridTexts[];
  active: number;
  onChange: (grids: GridTexts[], active: number) => void;
}

/** A sweep may hold several grids, whose points are taken together; the form shows one at a time. */
export function GridBar({ grids, active, onChange }: GridBarProps): ReactNode {
  const options = grids.map((grid, index) => ({
    value: String(index),
    label: `Grid ${index + 1} of ${grids.length}${hasProblem(grid) ? ', with an error' : ''}`,
  }));
  return (
    <>
      {grids.length > 1 && (
        <>
          <SelectField
            hideLabel
            label="Grid"
            value={String(active)}
            options={options}
            onChange={(index) => onChange([...grids], Number(index))}
          />
          <Button
            small
            variant="quiet"
            onClick={() => onChange(grids.toSpliced(active, 1), Math.max(0, active - 1))}
          >
            Remove grid
          </Button>
        </>
      )}
      <Button
        small
        variant="quiet"
        icon="plus"
        title="Another grid in the same sweep, starting as a copy of this one"
        onClick={() => onChange([...grids, grids[active]], grids.length)}
      >
        Add a grid
      </Button>
      <Menu small variant="quiet" label="Start from the paper’s">
        {PAPER_DESIGNS.map(({ id, label, description, input }) => (
          <MenuItem key={id} onSelect={() => onChange(grids.with(active, gridTexts(input)), active)}>
            <Notation text={label} />{' '}
            <small>
              <Notation text={description} />
            </small>
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

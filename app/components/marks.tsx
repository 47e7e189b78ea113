import { Fragment, type ReactNode } from 'react';
import { splitNotation } from '#core/explore/notation';
import type { Origin } from '#core/metrics';
import { Badge, type Tone } from './badge';

const ORIGINS: Record<Origin, { tone: Tone; meaning: string }> = {
  measured: { tone: 'good', meaning: 'A tool ran on the generated RTL' },
  derived: { tone: 'neutral', meaning: 'Computed from measured values' },
  published: { tone: 'published', meaning: 'As printed in the paper' },
};

export function OriginMark({ origin }: { origin: Origin }): ReactNode {
  return (
    <Badge tone={ORIGINS[origin].tone} title={ORIGINS[origin].meaning}>
      {origin}
    </Badge>
  );
}

export function Unit({ children }: { children: ReactNode }): ReactNode {
  return <small style={{ fontWeight: 400 }}>{children}</small>;
}

/** Text with the paper's symbols, such as Q_max, set with their subscripts. `svg` is for use inside `<text>`. */
export function Notation({ text, svg }: { text: string; svg?: boolean }): ReactNode {
  const runs = splitNotation(text).map((run, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the runs of a text have only their order
    <Fragment key={index}>
      {svg && index > 0 ? <tspan dy={-3}>{run.text}</tspan> : run.text}
      {run.subscript && !svg && <sub>{run.subscript}</sub>}
      {run.subscript && svg && (
        <tspan dy={3} fontSize="78%">
          {run.subscript}
        </tspan>
      )}
    </Fragment>
  ));
  return svg ? runs : <span>{runs}</span>;
}

export const MEASURED = <OriginMark origin="measured" />;
export const DERIVED = <OriginMark origin="derived" />;

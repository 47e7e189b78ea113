import type { DesignPoint } from '#core/design-point';
import type { Pattern } from '#core/schedules/weight-order';
import { flowArchitectureOf } from '../architectures/index';
import type { Design } from './design';

export { withFileList } from '#core/file-list';

export function generateRtl(point: DesignPoint, patterns: readonly Pattern[]): Design {
  return flowArchitectureOf(point).generate({ hardware: point, sorter: point.sorter, patterns });
}

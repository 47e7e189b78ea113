import { z } from 'zod';

export const STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;

export const statusSchema = z.enum(STATUSES);
export type Status = z.infer<typeof statusSchema>;

export function isFinished(status: Status): boolean {
  return status !== 'queued' && status !== 'running';
}

export const statusCountsSchema = z.record(statusSchema, z.int());
export type StatusCounts = z.infer<typeof statusCountsSchema>;

export const errorSchema = z.object({
  error: z.object({
    message: z.string(),
    field: z.string().optional().describe('The parameter or field at fault.'),
    nearest: z.union([z.number(), z.string()]).optional().describe('The nearest valid value of that field.'),
  }),
});
export type ErrorBody = z.infer<typeof errorSchema>;

export const timeSchema = z.iso.datetime();

export const nameSchema = z
  .string()
  .trim()
  .min(1, 'must not be blank')
  .max(200, 'must be at most 200 characters')
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must be one line of printable text');

export const MAX_PAGE_SIZE = 1000;

export const pageQuerySchema = z.object({
  offset: z.coerce.number<number>().int().min(0).max(1e9).default(0),
  limit: z.coerce.number<number>().int().min(0).max(MAX_PAGE_SIZE).default(100),
});
export type PageQuery = z.output<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  /** Items on all pages. */
  total: number;
  offset: number;
  limit: number;
}

export function pageSchema<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), total: z.int(), offset: z.int(), limit: z.int() });
}

/** A response's part whose shape a type in core/ defines. */
export function described<Shape>(description: string): z.ZodType<Shape> {
  return z
    .custom<Shape>((value) => typeof value === 'object' && value !== null)
    .meta({ type: 'object', description });
}

export const deletedSchema = z.object({ deleted: z.literal(true) });

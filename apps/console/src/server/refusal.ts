import { formatFinding, type Finding } from '@roamwall/policy';
import { TRPCError, type TRPC_ERROR_CODE_KEY } from '@trpc/server';
import { z } from 'zod';

/** A finding in a stored version also names the row by its id, which sorting and editing leave alone. */
export type LocatedFinding = Finding & { rowId?: number };

export const findingSchema = z.object({
  severity: z.enum(['error', 'warning']),
  table: z.string().optional(),
  row: z.int().optional().describe('Counts from 1'),
  rowId: z.int().optional(),
  field: z.string().optional(),
  message: z.string(),
});

/** A refusal as the REST routes send it. */
export const errorSchema = z.looseObject({
  code: z.string(),
  message: z.string(),
  findings: z.array(findingSchema.loose()).optional(),
});

/** A request that the console will not serve. The message is a sentence for the user. */
export class Refusal extends TRPCError {
  readonly headers: Record<string, string> = {};

  constructor(
    code: TRPC_ERROR_CODE_KEY,
    message: string,
    readonly findings?: LocatedFinding[],
  ) {
    super({ code, message });
  }
}

export class TooManyRequests extends Refusal {
  constructor(cause: string, waitSeconds: number) {
    super('TOO_MANY_REQUESTS', `${cause}; try again in ${waitSeconds} ${waitSeconds === 1 ? 'second' : 'seconds'}.`);
    this.headers['Retry-After'] = String(waitSeconds);
  }
}

export function allowOnly(methods: readonly string[], { method = '' }: { method?: string }): void {
  if (methods.includes(method)) return;
  const refusal = new Refusal('METHOD_NOT_SUPPORTED', `This route takes ${methods.join(', ')}, and not ${method}.`);
  refusal.headers.Allow = methods.join(', ');
  throw refusal;
}

/** A form shows this one beside the field. */
export const fieldRefusal = (code: TRPC_ERROR_CODE_KEY, field: string, message: string): Refusal =>
  new Refusal(code, message, [{ severity: 'error', field, message }]);

export function invalidInput(error: z.ZodError): Refusal {
  const findings = error.issues.slice(0, 20).map(({ path, message }) => ({
    severity: 'error' as const,
    ...(path.length > 0 && { field: path.join('.') }),
    message,
  }));
  const causes = findings.map(({ field, message }) => (field ? `${field}: ${message}` : message).replace(/\.$/, ''));
  return new Refusal('BAD_REQUEST', `The request is not valid. ${causes.join('. ')}.`, findings);
}

/** Ends a sentence such as "The row has …" with the number of errors and the first of them. */
export function summarise(findings: Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const first = errors[0] ? formatFinding(errors[0]) : 'error';
  return errors.length === 1 ? `an ${first}` : `${errors.length} errors. First ${first}`;
}

import { initTRPC } from '@trpc/server';
import type { OpenApiMeta } from 'trpc-to-openapi';
import { z } from 'zod';
import { covers, type Caller, type Role } from '../features/access/roles';
import { seesSubscribers } from '../features/evidence/masking';
import { maskTypedNumbers } from '../features/evidence/typed-numbers';
import { invalidInput, Refusal } from './refusal';
import type { Services } from './services';

/** The routes make no context for a stranger, so no procedure can be left open by mistake. */
export interface Context extends Caller {
  services: Services;
  /** Whether the answer can be a file, which only a REST route's can. */
  takesFile?: boolean;
  /** The request's body, for the route that reads it as it comes. */
  file?: AsyncIterable<Buffer>;
}

export type Meta = OpenApiMeta & { role?: Role; download?: string };

const trpc = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      data: { ...shape.data, findings: error instanceof Refusal ? error.findings : undefined },
    }),
  });

export const router = trpc.router;

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** A procedure's REST route, with the errors that it has beyond those that `describeApi` gives to all. */
export const route = (method: Method, path: `/${string}`, summary: string, ...errorResponses: number[]) => ({
  openapi: { method, path, summary, errorResponses },
});

const explained = trpc.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  if (result.ok || result.error instanceof Refusal) return result;
  const { code, cause } = result.error;
  if (code === 'BAD_REQUEST') throw cause instanceof z.ZodError ? invalidInput(cause) : result.error;
  throw await ctx.services.health.explain(cause ?? result.error);
});

/** Here, so that no route which shows a policy row or a comment can forget it. */
const discreet = explained.use(async ({ ctx, next }) => {
  const result = await next();
  return result.ok && !seesSubscribers(ctx.role) ? { ...result, data: maskTypedNumbers(result.data) } : result;
});

/** The only way to make a procedure, so each one names the least role that may call it. */
export const procedureFor = (role: Role) =>
  discreet.meta({ role }).use(({ ctx, next }) => {
    if (covers(ctx.role, role)) return next();
    throw new Refusal('FORBIDDEN', `This needs the role ${role}, and ${ctx.actor} has the role ${ctx.role}.`);
  });

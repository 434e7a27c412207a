import type { AnyTRPCProcedure } from '@trpc/server';
import { appRouter } from '../router';
import type { Meta } from '../trpc';
import { pathPattern } from './path-pattern';

const PROCEDURES = new Map(Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>));

const ROUTES = [...PROCEDURES.values()]
  .flatMap(({ _def }) => (_def.meta as Meta).openapi ?? [])
  .concat({ method: 'GET', path: '/openapi.json' })
  .map(({ method, path }) => ({ method, pattern: pathPattern(path) }));

/** None if there is no such route. */
export function restMethodsOf(path: string): string[] {
  const methods = ROUTES.filter(({ pattern }) => pattern.test(path)).map(({ method }) => method);
  return [...new Set(methods.includes('GET') ? [...methods, 'HEAD'] : methods)].sort();
}

/** Nothing if there is no such procedure. */
export function trpcMethodOf(name: string): string | undefined {
  const procedure = PROCEDURES.get(name);
  return procedure && (procedure._def.type === 'mutation' ? 'POST' : 'GET');
}

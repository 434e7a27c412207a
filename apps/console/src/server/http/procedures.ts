import type { AnyTRPCProcedure } from '@trpc/server';
import { appRouter } from '../router';
import type { Meta } from '../trpc';
import { pathPattern } from './path-pattern';

/** Every procedure, by its dotted name, with its REST route. */
export const PROCEDURES = Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>).map(
  ([name, { _def }]) => {
    const { openapi, role, download } = _def.meta as Meta;
    if (!openapi || !role) throw new Error(`The procedure ${name} lacks a route or a role.`);
    const { method, path } = openapi;
    return { name, isMutation: _def.type === 'mutation', role, download, method, path, pattern: pathPattern(path) };
  },
);

import { QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpBatchLink, httpLink, splitLink } from '@trpc/client';
import type { inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { MAX_BATCH_CALLS } from '../server/http/batch';
import type { AppRouter } from '../server/router';
import { sessionExpiry } from './session-expiry';

export type Outputs = inferRouterOutputs<AppRouter>;

/** How often a live page asks again. Engines report once a second. */
export const LIVE = { refetchInterval: 1_000 };
export const SLOWLY_LIVE = { refetchInterval: 3_000 };

const TIMEOUT_MS = 60_000;

/** Only the browser fills it: pages are rendered without data. */
export const queryClient = new QueryClient({
  defaultOptions: {
    // A console on this machine is reachable even when the browser believes that it is offline.
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

/** A request that finds the session expired waits for a new sign-in and is sent again, so nothing typed is lost. */
export async function fetchSignedIn(url: RequestInfo | URL, options?: RequestInit) {
  for (;;) {
    await sessionExpiry.renewed();
    const response = await fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status !== 401) return response;
    sessionExpiry.begin();
  }
}

const ENDPOINT = { url: '/api/trpc', fetch: fetchSignedIn };

/** These read a whole version, and a batch is answered only when its slowest call is. */
const SLOW = ['versions.check', 'versions.diff'];

export const client = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: ({ path }) => SLOW.includes(path),
      true: httpLink(ENDPOINT),
      false: httpBatchLink({ ...ENDPOINT, maxItems: MAX_BATCH_CALLS }),
    }),
  ],
});

export const api = createTRPCOptionsProxy<AppRouter>({ client, queryClient });

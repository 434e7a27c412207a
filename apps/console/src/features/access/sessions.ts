import type { IncomingMessage, ServerResponse } from 'node:http';
import { TLSSocket } from 'node:tls';
import { networkOf, type Log } from '@roamwall/host';
import { isAPIError } from 'better-auth/api';
import { z } from 'zod';
import type { Database } from '../../server/database/open';
import { refuseCrossOriginChange } from '../../server/http/browser-guards';
import { parseJsonObject, readText, sendJson } from '../../server/http/json';
import { allowOnly, invalidInput, Refusal } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { createAuth } from './auth';
import type { Caller } from './roles';
import { SignInThrottle, tooManyFailures } from './throttle';

export const SESSION_ROOT = '/api/auth';
export const SIGN_IN_PATH = `${SESSION_ROOT}/sign-in/username`;
export const SIGN_OUT_PATH = `${SESSION_ROOT}/sign-out`;
const MAX_SIGN_IN_BYTES = 4096;

export const signInSchema = z.object({ username: z.string().trim(), password: z.string() });

export type Sessions = Awaited<ReturnType<typeof createSessions>>;

/** Of better-auth's many routes, sign-up among them, only signing in and out are served. */
export async function createSessions(database: Database, audit: AuditService, log: Log) {
  const auth = await createAuth(database, log);
  const throttle = new SignInThrottle();

  /** Read anew for each request, so that a change of role counts at once. */
  async function callerOf(request: IncomingMessage): Promise<Caller | undefined> {
    const found = await auth.api.getSession({ headers: cookiesOf(request) });
    if (!found?.user.username || !found.user.enabled) return undefined;
    const { username, role } = found.user;
    return { actor: username, role, person: username, sessionId: found.session.id };
  }

  async function signIn(request: IncomingMessage, response: ServerResponse, address: string): Promise<void> {
    const input = signInSchema.safeParse(parseJsonObject(await readText(request, MAX_SIGN_IN_BYTES)));
    if (!input.success) throw invalidInput(input.error);
    const attempt = throttle.attempt(networkOf(address), performance.now());
    if ('waitSeconds' in attempt) throw tooManyFailures(attempt.waitSeconds);
    const { headers } = await auth.api
      .signInUsername({ body: input.data, returnHeaders: true })
      .catch((error: unknown) => {
        if (!isAPIError(error) || error.statusCode >= 500) {
          attempt.excuse();
          throw error;
        }
        log.warn({ address }, 'A sign-in failed');
        throw new Refusal('UNAUTHORIZED', 'The user name or the password is wrong.');
      });
    attempt.excuse();
    const name = input.data.username.toLowerCase();
    const { count } = await database.user.updateMany({
      where: { username: name, enabled: true },
      data: { lastSignInAt: new Date() },
    });
    if (count === 0) {
      await database.session.deleteMany({ where: { user: { username: name } } });
      throw new Refusal('FORBIDDEN', `The user ${name} is disabled; ask an administrator.`);
    }
    // Before the cookie is handed over, so that no session is used without a record.
    await audit.record(database, { actor: name, action: 'session.sign-in', summary: `Signed in from ${address}` });
    passCookies(headers, request, response);
    sendJson(response, 200, { name });
  }

  async function signOut(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const actor = (await callerOf(request))?.actor;
    const { headers } = await auth.api.signOut({ headers: cookiesOf(request), returnHeaders: true });
    if (actor) await audit.record(database, { actor, action: 'session.sign-out', summary: 'Signed out' });
    passCookies(headers, request, response);
    sendJson(response, 200, {});
  }

  function serve(request: IncomingMessage, response: ServerResponse, path: string, address: string): Promise<void> {
    refuseCrossOriginChange(request);
    if (path !== SIGN_IN_PATH && path !== SIGN_OUT_PATH)
      throw new Refusal('NOT_FOUND', `There is no such route; sign in with POST ${SIGN_IN_PATH}.`);
    allowOnly(['POST'], request);
    return path === SIGN_IN_PATH ? signIn(request, response, address) : signOut(request, response);
  }

  return { callerOf, serve };
}

const cookiesOf = (request: IncomingMessage) => new Headers({ cookie: request.headers.cookie ?? '' });

/** A page that came over TLS, ours or a proxy's, gets a cookie for HTTPS alone. */
function passCookies(headers: Headers, request: IncomingMessage, response: ServerResponse): void {
  const isSecure = request.socket instanceof TLSSocket || request.headers.origin?.startsWith('https:');
  response.setHeader(
    'Set-Cookie',
    headers.getSetCookie().map((cookie) => (isSecure ? `${cookie}; Secure` : cookie)),
  );
}

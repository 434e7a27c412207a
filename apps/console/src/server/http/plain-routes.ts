import { z } from 'zod';
import { SIGN_IN_PATH, SIGN_OUT_PATH, signInSchema } from '../../features/access/sessions';

const json = (schema: z.ZodType) => ({ 'application/json': { schema: z.toJSONSchema(schema, { io: 'input' }) } });

/** In OpenAPI's words, the few routes that are no procedure. */
export function describePlainRoutes(errorResponse: (status: string) => object) {
  const operation = (operationId: string, summary: string, answer: z.ZodType, errors: string[]) => ({
    operationId,
    summary,
    tags: ['console'],
    responses: {
      200: { description: 'Successful response', content: json(answer) },
      ...Object.fromEntries(errors.map((status) => [status, errorResponse(status)])),
    },
  });
  const atRoot = (method: string, described: object) => ({
    servers: [{ url: '/' }],
    [method]: { ...described, security: [] },
  });
  const status = z.object({ status: z.string() });
  const signedIn = z.object({ name: z.string() });

  return {
    '/openapi.json': {
      get: {
        ...operation('describe', 'This description', z.looseObject({}), ['401', '429', '503']),
        security: [{ Authorization: [] }],
        'x-role': 'viewer',
      },
    },
    '/healthz': atRoot('get', operation('health', 'Whether the console has started', status, ['503'])),
    '/readyz': atRoot('get', operation('readiness', 'Whether its database answers too', status, ['503'])),
    [SIGN_IN_PATH]: atRoot('post', {
      ...operation('sign-in', 'Sets a cookie that stands in for an API key', signedIn, ['400', '401', '403', '429']),
      requestBody: { required: true, content: json(signInSchema) },
    }),
    [SIGN_OUT_PATH]: atRoot('post', operation('sign-out', "Ends the cookie's session", z.object({}), ['403', '429'])),
  };
}

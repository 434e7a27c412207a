import { generateOpenApiDocument } from 'trpc-to-openapi';
import { z } from 'zod';
import { ROLES } from '../../features/access/roles';
import { errorSchema } from '../refusal';
import { appRouter } from '../router';
import { describePlainRoutes } from './plain-routes';
import { PROCEDURES } from './procedures';

const ERRORS: Record<string, string> = {
  400: 'A parameter or the body is not valid',
  401: 'No valid API key or session',
  403: 'The role does not suffice, or a page of another origin sent the change',
  404: 'No such thing',
  409: 'It conflicts with what is stored',
  413: 'The body is too large',
  422: 'The policy or the file has errors',
  429: 'Too many requests or wrong passwords; Retry-After gives the seconds to wait',
  503: 'The console is starting, or cannot reach its database',
};

const errorResponse = (status: string) => ({
  description: ERRORS[status] ?? 'An error',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
});

/** The library describes errors in a shape that we do not send, and knows nothing of roles. */
export function describeApi(baseUrl: string) {
  const document = generateOpenApiDocument(appRouter, {
    title: 'Roamwall',
    version: '1',
    description: `Each route names the least role that may call it. From least to most: ${ROLES.join(', ')}.`,
    baseUrl,
  });
  for (const { name, role, method, path } of PROCEDURES) {
    const operation = document.paths?.[path]?.[method.toLowerCase() as 'get'];
    if (!operation) throw new Error(`The procedure ${name} is not described.`);
    const responses = (operation.responses ??= {});
    const takesInput = Boolean(operation.parameters?.length || operation.requestBody);
    const listed = Object.keys(responses).filter((status) => status in ERRORS);
    delete responses[500];
    for (const status of [...listed, ...(takesInput ? ['400'] : []), '401', '403', '429', '503']) {
      responses[status as '400'] = errorResponse(status);
    }
    operation.tags = [name.split('.')[0] ?? name];
    operation.description = [operation.description, `Needs the role ${role}.`].filter(Boolean).join(' ');
    operation['x-role'] = role;
  }

  const schemas = Object.entries(document.components?.schemas ?? {}).filter(([id]) => !id.startsWith('error.'));
  return {
    ...document,
    paths: { ...document.paths, ...describePlainRoutes(errorResponse) },
    components: {
      ...document.components,
      schemas: { ...Object.fromEntries(schemas), Error: z.toJSONSchema(errorSchema) },
    },
  };
}

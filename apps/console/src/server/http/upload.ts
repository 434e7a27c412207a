import type { OpenAPIObject } from 'trpc-to-openapi';
import { Refusal } from '../refusal';

// The library that serves our procedures over REST speaks only JSON. These are procedures like any other, but their
// body is a file, and their options are in the query.

export function optionsIn(query: URLSearchParams): Record<string, string> {
  const repeated = [...query.keys()].find((name) => query.getAll(name).length > 1);
  if (repeated) throw new Refusal('BAD_REQUEST', `The parameter "${repeated}" is given twice. Keep one.`);
  return Object.fromEntries(query);
}

type Body = { properties?: Record<string, { description?: string }>; required?: string[] };

const FILE = { type: 'string', format: 'binary' } as const;
const FORM = { type: 'object' as const, properties: { file: FILE }, required: ['file'] };

/** Makes the description of the POST at `path` say that its body is a file, and that its options are in the query. */
export function describeUpload(
  description: { paths: object },
  path: string,
  file: { limit: string; inForm: boolean },
): void {
  const { post } = (description.paths as OpenAPIObject['paths'])?.[path] ?? {};
  if (!post?.requestBody || !('content' in post.requestBody)) return;
  const { properties = {}, required = [] } = post.requestBody.content['application/json']?.schema as Body;
  const options = Object.entries(properties)
    .filter(([name]) => name !== 'file')
    .map(([name, schema]) => ({
      name,
      in: 'query' as const,
      required: required.includes(name),
      description: schema.description,
      schema,
    }));
  post.parameters = [...(post.parameters ?? []), ...options];
  post.requestBody = {
    description: `The file itself, of at most ${file.limit}. Its kind is told from its bytes.`,
    required: true,
    content: {
      'application/octet-stream': { schema: FILE },
      ...(file.inForm && { 'multipart/form-data': { schema: FORM } }),
    },
  };
}

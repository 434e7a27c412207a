// frozen/rest-api.txt lists what scripts may rely on: each route, its parameters (`!` if required) and the fields of
// its answer. It is never rewritten, only added to: run this file with PROMISE_API=1 to promise what is new as well.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeRestApi } from '../src/server/http/rest-api';
import { breaches, fromText, placesIn, toText } from './promised-api';

const LIST = new URL('frozen/rest-api.txt', import.meta.url);
const description = JSON.stringify(describeRestApi());

test('the REST API keeps every route, parameter and field that it has promised, and requires nothing new', () => {
  const present = placesIn(JSON.parse(description));
  expect(breaches(fromText(readFileSync(LIST, 'utf8')), present)).toEqual([]);
  if (process.env.PROMISE_API) writeFileSync(LIST, toText(present));
});

test('a removal or a new demand is a breach, and an addition is none', () => {
  const changed = JSON.parse(description);
  const { paths } = changed;
  const schemaOf = ({ content }) => content['application/json'].schema;
  delete paths['/sites'];
  delete schemaOf(paths['/versions'].get.responses[200]).properties.items.items.properties.status;
  paths['/peers'].get.parameters[0].name = 'node';
  paths['/me'].get.parameters = [{ in: 'query', name: 'realm', required: true }];
  schemaOf(paths['/versions'].post.requestBody).required.push('config');
  paths['/more-versions'] = paths['/versions'];
  schemaOf(paths['/me'].get.responses[200]).properties.since = { type: 'string' };

  const promised = fromText(toText(placesIn(JSON.parse(description))));
  expect(breaches(promised, placesIn(changed)).filter((breach) => !breach.startsWith('GET /sites answer'))).toEqual([
    'GET /peers query has lost engine',
    'GET /sites is gone',
    'GET /versions answer.items has lost status',
    'GET /me query now requires realm',
    'POST /versions body now requires config',
  ]);
});

import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HttpRefusals } from '@roamwall/host';
import { expect, test } from 'vitest';
import { MAX_BODY_BYTES, readBytes } from './json';
import { Shares } from './shares';

function serving(working) {
  const shares = new Shares({ perSecond: 1000, working, open: 100 }, new HttpRefusals({ write: () => {} }));
  const read = [];
  function post(caller, name, bytes) {
    const request = Object.assign(new PassThrough(), { headers: {} });
    request.end(Buffer.alloc(bytes));
    const client = {};
    const exchange = { request, over: new Promise((resolve) => (client.hangUp = resolve)), protect: () => {} };
    const work = async () => {
      await readBytes(request, 2 * MAX_BODY_BYTES);
      read.push(name);
      await new Promise((resolve) => (client.finish = resolve));
    };
    client.outcome = shares.within(caller, exchange, 1, work).catch(({ code }) => code);
    return client;
  }
  return { post, read: () => nextTurn().then(() => read.splice(0).sort().join(' ')) };
}

test('a turn lasts as long as its work, and one who hangs up while waiting gets none', async () => {
  const { post, read } = serving(1);
  const [first, second] = ['a1', 'a2', 'a3'].map((name) => post('a', name, 1));
  post('b', 'b1', 1);
  expect(await read()).toBe('a1 b1');
  first.hangUp();
  second.hangUp();
  expect(await second.outcome).toBe('CLIENT_CLOSED_REQUEST');
  expect(await read()).toBe('');
  first.finish();
  expect(await read()).toBe('a3');
});

test('two large bodies of a caller are held at once, and six in all; small ones pass them', async () => {
  const { post, read } = serving(16);
  const [first] = ['a1', 'a2', 'a3', 'b1', 'b2', 'c1', 'c2'].map((name) => post(name[0], name, MAX_BODY_BYTES + 1));
  expect(await read()).toBe('a1 a2 b1 b2 c1 c2');
  post('d', 'd1', MAX_BODY_BYTES + 1);
  post('a', 'small', MAX_BODY_BYTES);
  expect(await read()).toBe('small');
  first.finish();
  expect(await read()).toBe('d1');
});

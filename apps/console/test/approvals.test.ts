import { expect, test } from 'vitest';
import { bearer, eventually, useConsoles } from './harness';
import { brokenPolicy, edit, passDeadline, refused, sentTo, statuses, withDrafts } from './rollouts';

const { start } = useConsoles();

const NEEDS_APPROVAL = refused('a second person must approve');

const aMonthOn = () => new Date(Date.now() + 30 * 86_400_000).toISOString();

/** The admin's key requests, and an engineer is the second person. */
async function underTheRule(...drafts) {
  const server = await withDrafts(start, ...drafts);
  await server.ok('PUT', '/settings', { approvalRequired: true });
  const engineer = await server.newUser('engineer');
  const request = async (version, terms = {}) => (await server.ok('POST', '/approvals', { version, ...terms })).id;
  const approve = (id) => engineer.rest('POST', `/approvals/${id}/approve`);
  return { server, engineer, request, approve };
}

test('the rule is off at first, and only true or false changes it', async () => {
  const server = await start();
  expect(await server.ok('GET', '/settings')).toEqual({ approvalRequired: false });
  await server.ok('PUT', '/settings', { approvalRequired: true });
  for (const approvalRequired of [undefined, null, 'false', 0]) {
    expect(await server.rest('PUT', '/settings', { approvalRequired })).toMatchObject(refused('true or false', 400));
  }
  expect(await server.ok('GET', '/settings')).toEqual({ approvalRequired: true });
  expect((await server.ok('GET', '/audit?limit=1')).items).toMatchObject([
    { action: 'settings.update', before: { approvalRequired: false }, after: { approvalRequired: true } },
  ]);
});

test("a promotion needs a second person, which one's own session or key is not", async () => {
  const { server, request, approve } = await underTheRule('next');
  const stream = await server.dial('a');
  expect(await server.rest('POST', '/versions/next/promote', {})).toMatchObject(NEEDS_APPROVAL);
  const id = await request('next', { comment: 'New partner' });
  expect(await server.rest('POST', '/approvals', { version: 'next' })).toMatchObject(refused('already awaits'));
  expect((await server.ok('GET', '/pending')).approvals).toMatchObject([{ id, revision: 1, replaces: 'live' }]);

  const { key } = await server.ok('POST', '/api-keys', { name: 'own', role: 'engineer', expiresAt: aMonthOn() });
  for (const headers of [bearer(key), { cookie: (await server.signIn()).cookie }]) {
    const answer = await server.http('POST', `/api/v1/approvals/${id}/approve`, { headers });
    expect(answer).toMatchObject(refused('A second person must approve this'));
  }
  expect((await statuses(server)).next).toBe('Development');

  const answers = await Promise.all([approve(id), approve(id)]);
  expect(answers.toSorted((a, b) => a.status - b.status)).toMatchObject([
    { status: 200 },
    refused('was approved by engineer'),
  ]);
  await sentTo(stream).toEqual(['live', 'next']);
  expect((await server.ok('GET', '/promotions?limit=1')).items).toMatchObject([
    { actor: 'admin API key', approvedBy: 'engineer', comment: 'New partner' },
  ]);
  expect(await server.rest('POST', '/versions/live/promote', {})).toMatchObject(NEEDS_APPROVAL);
});

test('an edit, a deletion or another promotion voids a request', async () => {
  const { server, request, approve } = await underTheRule('edited', 'deleted', 'overtaken', 'winner');
  const ids = {};
  for (const name of ['edited', 'deleted', 'overtaken', 'winner']) ids[name] = await request(name);
  await edit(server, 'edited');
  await server.ok('DELETE', '/versions/deleted');
  await server.ok('POST', '/versions/live/copy', { newName: 'deleted' });
  expect(await approve(ids.edited)).toMatchObject(refused('is void: "edited" was edited'));
  expect(await approve(ids.deleted)).toMatchObject(refused('is void: "deleted" was deleted'));
  expect((await approve(ids.winner)).status).toBe(200);
  expect(await approve(ids.overtaken)).toMatchObject(refused('is void: "winner" became Production'));
  expect((await server.ok('GET', '/audit?action=approval.void')).items).toMatchObject([
    { actor: 'the console', summary: 'Voided the request for the promotion of overtaken' },
    { version: 'deleted', after: { state: 'Void', reason: '"deleted" was deleted.' } },
    { version: 'edited', after: { state: 'Void', reason: '"edited" was edited.' } },
  ]);
  expect((await server.ok('GET', '/pending')).approvals).toEqual([]);
});

test('a request is rejected with a reason, or withdrawn by its author, and must compile', async () => {
  const { server, engineer, request, approve } = await underTheRule('next');
  const first = await request('next');
  const reject = (reason) => engineer.rest('POST', `/approvals/${first}/reject`, { reason });
  expect(await reject(' ')).toMatchObject(refused('Say why', 400));
  await reject('Wrong realm');
  expect(await approve(first)).toMatchObject(refused('was rejected by engineer'));

  const second = await request('next');
  expect(await engineer.rest('POST', `/approvals/${second}/withdraw`)).toMatchObject(refused('Only admin'));
  await server.ok('POST', `/approvals/${second}/withdraw`);
  expect((await server.ok('GET', '/approvals?version=next')).items).toMatchObject([
    { state: 'Withdrawn' },
    { state: 'Rejected', decidedBy: 'engineer', reason: 'Wrong realm' },
  ]);
  const { items } = await server.ok('GET', '/audit?limit=3');
  expect(items.map(({ action }) => action)).toEqual(['approval.withdraw', 'approval.request', 'approval.reject']);

  await server.ok('POST', '/versions', { name: 'broken', config: brokenPolicy() });
  expect((await server.rest('POST', '/approvals', { version: 'broken' })).status).toBe(422);
  expect(await approve(99)).toMatchObject(refused('no request 99', 404));
});

test('starting or widening a trial needs approval, and narrowing or ending it does not', async () => {
  const { server, request, approve } = await underTheRule('next');
  const [a] = [await server.dial('a'), await server.dial('b'), await server.dial('c')];
  const trial = (...engines) => server.rest('POST', '/versions/next/trial', { engines });
  expect(await trial('a')).toMatchObject(NEEDS_APPROVAL);
  await approve(await request('next', { engines: ['a', 'b'] }));
  expect(await trial('a', 'c')).toMatchObject(NEEDS_APPROVAL);
  expect((await trial('a')).status).toBe(200);
  expect(await server.rest('POST', '/versions/next/promote', {})).toMatchObject(NEEDS_APPROVAL);

  const wider = await request('next', { engines: ['a', 'c'] });
  await server.ok('DELETE', '/versions/next/trial');
  expect(await approve(wider)).toMatchObject(refused('was ended'));
  await sentTo(a).toEqual(['live', 'next', 'live']);
});

test('an unconfirmed promotion goes back without approval: by hand, by promotion or by time', async () => {
  const { server, request, approve } = await underTheRule('next');
  for (const goBack of [
    () => server.ok('POST', '/versions/next/rollback'),
    () => server.ok('POST', '/versions/live/promote', {}),
    () => passDeadline(server),
  ]) {
    await approve(await request('next', { confirmWithinMinutes: 10 }));
    expect((await server.ok('GET', '/pending')).confirmation).toMatchObject({ version: 'next' });
    await goBack();
    await eventually(() => statuses(server)).toEqual({ live: 'Production', next: 'Archived' });
  }
});

import { s6aAvpLists } from '@roamwall/policy';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { expect, test } from 'vitest';
import { useConsoles } from './harness';
import { sql } from './postgres';
import { SEED } from './samples';

const { start } = useConsoles();

const realms = { version: 'draft', table: 'Realm_List' };
const foreign = (Realm) => ({ Network_Type: 'Foreign_Network', Realm, Foreign_WL_Peer_Cfg_Set: '*' });

/** A draft, and the client that the pages use. */
async function editing() {
  const server = await start({ seed: SEED });
  const { cookie } = await server.signIn();
  const trpc = createTRPCClient({ links: [httpBatchLink({ url: `${server.url}/api/trpc`, headers: { cookie } })] });
  await trpc.versions.copy.mutate({ name: 'live', newName: 'draft' });
  const rows = async (place = realms) => (await trpc.tables.rows.query(place)).items;
  return { server, trpc, rows };
}

test('rows are inserted at the end, changed in place and deleted, each with an audit event', async () => {
  const { trpc, rows } = await editing();
  const original = await rows();
  const [home, partner] = original;
  const added = await trpc.tables.insert.mutate({ ...realms, values: { network_type: 2, realm: 'a.example' } });
  expect(added.values).toEqual(foreign('a.example'));
  const changed = await trpc.tables.update.mutate({ ...realms, ...home, values: foreign('b.example') });
  expect(await rows()).toEqual([changed, partner, added]);
  await trpc.tables.delete.mutate({ ...realms, id: partner.id, revision: partner.revision });
  expect(await rows()).toEqual([changed, added]);
  expect(await rows({ ...realms, version: 'live' })).toEqual(original);

  const by = { actor: 'admin', version: 'draft', table: 'Realm_List' };
  const summary = 'Changed Network_Type, Realm in Realm_List';
  const page = await trpc.audit.list.query({ version: 'draft', limit: 3 });
  expect(page.items).toMatchObject([
    { ...by, action: 'row.delete', before: partner.values, after: null },
    { ...by, action: 'row.update', before: home.values, after: changed.values, summary },
    { ...by, action: 'row.insert', before: null, after: added.values },
  ]);
  expect(await trpc.audit.list.query({ version: 'draft', cursor: page.nextCursor })).toMatchObject({
    items: [{ action: 'version.copy' }],
    nextCursor: null,
  });
});

test('the S6a lists load into a draft once, after its own rows, and are audited', async () => {
  const { trpc, rows } = await editing();
  const allowed = { version: 'draft', table: 'AVPWLScr_Config' };
  const [own] = await rows(allowed);
  const others = s6aAvpLists().filter(({ AVP_Name }) => AVP_Name !== own.values.AVP_Name);
  expect(await trpc.tables.loadS6aAvpLists.mutate({ version: 'draft' })).toEqual({ added: others.length });
  expect((await rows(allowed)).map(({ values }) => values)).toEqual([own.values, ...others]);
  for (const version of ['draft', 'live']) {
    await expect(trpc.tables.loadS6aAvpLists.mutate({ version })).rejects.toMatchObject({ data: { code: 'CONFLICT' } });
  }
  expect((await trpc.audit.list.query({ version: 'draft', limit: 2 })).items).toMatchObject([
    { ...allowed, actor: 'admin', action: 'table.load-lists', after: { 'ULR-Flags (Request)': [316] } },
    { action: 'version.copy' },
  ]);
});

test('a bad row is refused field by field, and the old one stays', async () => {
  const { trpc, rows } = await editing();
  const before = [await rows(), await trpc.versions.get.query({ name: 'draft' })];
  const values = { Network_Type: 'Abroad', Realm: 'a\0b' };
  const refusal = { data: { code: 'BAD_REQUEST', findings: [{ field: 'Network_Type' }, { field: 'Realm' }] } };
  await expect(trpc.tables.insert.mutate({ ...realms, values })).rejects.toMatchObject(refusal);
  await expect(trpc.tables.update.mutate({ ...realms, id: 1, revision: 1, values })).rejects.toMatchObject(refusal);
  expect([await rows(), await trpc.versions.get.query({ name: 'draft' })]).toEqual(before);
});

test('a draft takes a duplicate row, which the check then reports', async () => {
  const { trpc, rows } = await editing();
  const { id } = await trpc.tables.insert.mutate({ ...realms, values: (await rows())[1].values });
  const { findings } = await trpc.versions.check.query({ name: 'draft' });
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ table: 'Realm_List', rowId: id }]);
});

test('of two edits from the same revision, one is told of the other', async () => {
  const { server, rows } = await editing();
  const row = '/versions/draft/tables/Realm_List/rows/2';
  const edits = await Promise.all(
    ['a.example', 'b.example'].map((realm) => server.rest('PUT', row, { revision: 1, values: foreign(realm) })),
  );
  const [won, lost] = edits.toSorted((a, b) => a.status - b.status);
  expect(lost).toMatchObject({ status: 409, body: { message: expect.stringContaining('changed since you read it') } });
  expect(lost.body.findings).toMatchObject([
    { field: 'Realm', message: expect.stringContaining(`It is now "${won.body.values.Realm}", and you sent`) },
  ]);
  const deletion = await server.rest('DELETE', `${row}?revision=1`);
  expect(deletion).toMatchObject({
    status: 409,
    body: { findings: [{ field: 'Network_Type' }, { field: 'Realm' }, {}] },
  });
  expect((await rows())[1]).toEqual(won.body);
});

test.each([
  ['this release', 'SELECT 1'],
  ['an earlier release', 'DELETE FROM "RowCounter"'],
])('an edit of a deleted row does not land on a new one, in a draft of %s', async (_release, statement) => {
  const { server, trpc } = await editing();
  await sql(server.databaseUrl, statement);
  const stale = { ...realms, id: 2, revision: 1 };
  await trpc.tables.delete.mutate(stale);
  expect(await trpc.tables.insert.mutate({ ...realms, values: foreign('a.example') })).toMatchObject({ id: 3 });
  const gone = { data: { code: 'NOT_FOUND' } };
  await expect(trpc.tables.update.mutate({ ...stale, values: foreign('b.example') })).rejects.toMatchObject(gone);
  await expect(trpc.tables.delete.mutate(stale)).rejects.toMatchObject(gone);
});

test('an import gives no row the id of a deleted one', async () => {
  const { server, trpc, rows } = await editing();
  await trpc.tables.delete.mutate({ ...realms, id: 2, revision: 1 });
  await server.ok('POST', '/versions/draft/import?table=Realm_List&mode=merge', 'Network_Type,Realm\n2,a.example\n');
  expect(await rows()).toMatchObject([{ id: 1 }, { id: 3, values: foreign('a.example') }]);
});

test('of an edit and a deletion at once, or two first rows of a single table, exactly one is stored', async () => {
  const { server, rows } = await editing();
  const row = '/versions/draft/tables/Realm_List/rows/2';
  const [edit, deletion] = await Promise.all([
    server.rest('PUT', row, { revision: 1, values: foreign('a.example') }),
    server.rest('DELETE', `${row}?revision=1`),
  ]);
  const outcome = [edit.status, deletion.status, (await rows())[1]?.values];
  expect([
    [200, 409, foreign('a.example')],
    [404, 200, undefined],
  ]).toContainEqual(outcome);

  await server.ok('POST', '/versions', { name: 'blank' });
  const insert = (Origin_Host) =>
    server.rest('POST', '/versions/blank/tables/Local_Node/rows', { values: { Origin_Host, Origin_Realm: 'example' } });
  const [won, lost] = (await Promise.all(['a.example', 'b.example'].map(insert))).toSorted(
    (a, b) => a.status - b.status,
  );
  expect(lost.status).toBe(409);
  expect(await rows({ version: 'blank', table: 'Local_Node' })).toEqual([won.body]);
});

test('Production and Archived versions cannot be edited', async () => {
  const { trpc } = await editing();
  await trpc.versions.promote.mutate({ name: 'draft' });
  for (const version of ['draft', 'live']) {
    const place = { ...realms, version };
    const values = foreign('a.example');
    const refusal = 'only a Development version can be edited';
    await expect(trpc.tables.insert.mutate({ ...place, values })).rejects.toThrow(refusal);
    await expect(trpc.tables.update.mutate({ ...place, id: 1, revision: 1, values })).rejects.toThrow(refusal);
    await expect(trpc.tables.delete.mutate({ ...place, id: 1, revision: 1 })).rejects.toThrow(refusal);
  }
});

test('a table of one row can be edited, but neither emptied nor given a second', async () => {
  const { trpc, rows } = await editing();
  const options = { version: 'draft', table: 'System_Config_Options' };
  const { id, revision } = await trpc.tables.update.mutate({ ...options, id: 1, revision: 1, values: {} });
  const conflict = { data: { code: 'CONFLICT' } };
  await expect(trpc.tables.insert.mutate({ ...options, values: {} })).rejects.toMatchObject(conflict);
  await expect(trpc.tables.delete.mutate({ ...options, id, revision })).rejects.toMatchObject(conflict);
  expect(await rows(options)).toMatchObject([{ values: { Enable_Tracing: false } }]);
});

test('no change is stored without its audit event, and the failure shows no internals', async () => {
  const { server } = await editing();
  const state = () => Promise.all([server.ok('GET', '/versions'), server.ok('GET', '/versions/draft/export')]);
  const before = await state();
  await sql(server.databaseUrl, 'ALTER TABLE "AuditEvent" ADD CHECK (false) NOT VALID');
  const rows = '/versions/draft/tables/Realm_List/rows';
  for (const [method, path, body] of [
    ['POST', '/versions', { name: 'new' }],
    ['POST', '/versions/draft/copy', { newName: 'new' }],
    ['POST', '/versions/draft/promote', {}],
    ['DELETE', '/versions/draft'],
    ['POST', rows, { values: foreign('a.example') }],
    ['PUT', `${rows}/1`, { revision: 1, values: foreign('a.example') }],
    ['DELETE', `${rows}/1?revision=1`],
  ]) {
    expect((await server.rest(method, path, body)).body).toEqual({
      code: 'INTERNAL_SERVER_ERROR',
      message: 'The console failed to serve this request; its log has the cause.',
    });
  }
  expect(await state()).toEqual(before);
});

import { air, clr, idr, nor, pur, rsr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, germany, home, row, traveller, visitor } from '../../test/border';

const LISTED = [
  'Partner.example',
  'hub.example',
  'mvno.hub.example',
  'org',
  '3gppnetwork.org',
  'mcc208.3gppnetwork.org',
];
const TABLES = {
  options: { Process_Foreign_RSR_Msg: true },
  Realm_List: [
    { Network_Type: 'Home_Network', Realm: home.realm },
    ...LISTED.map((Realm) => ({ Network_Type: 'Foreign_Network', Realm })),
  ],
};

describe('SrcHostValHss', () => {
  // Each claims the realm that would match the most.
  const hss = (host) => ({ host, realm: 'org' });
  const from = (host, to = home.mme()) => ({ from: hss(host), to, imsi: visitor });
  const passes = (border, host) => border.judge(idr(from(host))) === 'passed';
  const attach = (border, host, node = home.mme()) =>
    border.egress(ulr({ from: node, to: france, imsi: visitor })).succeed(hss(host));

  function registeredBy(host, Match_By = 'Realm') {
    const border = new Border(row('SrcHostValHss', { Match_By, Operating_Mode: 'Detection_Only' }), TABLES);
    attach(border, host);
    return border;
  }

  /** Whether the sender's IDR passes, and whether its CLR and its RSR end the registration. */
  function powersOf(sender, registered, Match_By?) {
    const ends = (request) => {
      const border = registeredBy(registered, Match_By);
      border.ingress(request).succeed(home.mme());
      return !passes(border, registered);
    };
    return [passes(registeredBy(registered, Match_By), sender), ends(clr(from(sender))), ends(rsr(from(sender)))];
  }

  const [first, second] = [france.hss(1).host, france.hss(2).host];

  it.each([
    [second, first],
    [`FE7.Lyon.${france.realm}`, first],
    ['hss.mnc001.mcc208.3gppnetwork.org', first],
    ['fe2.south.partner.example', 'fe1.north.partner.example'],
    ['fe2.mvno.hub.example', 'fe1.mvno.hub.example'],
    ['hss.unlisted.example', 'hss.unlisted.example'],
  ])('takes %s for %s', (sender, registered) => expect(powersOf(sender, registered)).toEqual([true, true, true]));

  it.each([
    [germany.hss().host, first],
    ['hss1.epc.mnc010.mcc208.3gppnetwork.org', first],
    ['hss1.xmnc001.mcc208.3gppnetwork.org', first],
    [`${first}.partner.example`, first],
    ['3gppnetwork.org', first],
    ['a.mcc208.3gppnetwork.org', 'b.mcc208.3gppnetwork.org'],
    ['a.org', 'b.org'],
    ['fe2.notpartner.example', 'fe1.partner.example'],
    ['fe2.unlisted.example', 'fe1.unlisted.example'],
    ['fe1.hub.example', 'fe1.mvno.hub.example'],
    ['fe1.mvno.hub.example', 'fe1.hub.example'],
  ])('does not take %s for %s', (sender, registered) => {
    expect(powersOf(sender, registered)).toEqual([false, false, false]);
  });

  it('takes no other host by Host', () => expect(powersOf(second, first, 'Host')).toEqual([false, false, false]));

  it('keeps an RSR to its own host in a realm that has another under it', () => {
    expect(powersOf('fe2.hub.example', 'fe1.hub.example')).toEqual([true, true, false]);
  });

  it('does not take an unknown host for a registration that is not there', () => {
    expect(passes(registeredBy(first), 'hss.unlisted.example')).toBe(false);
  });

  it('ends nothing at another home node, under other prefixes, or made after the reset', () => {
    const border = registeredBy(first);
    border.egress(ulr({ from: home.mme(2), to: france, imsi: france.imsi(2) })).succeed(hss(first));
    border.ingress(clr(from(second, home.mme(2)))).succeed(home.mme(2));
    border.ingress(rsr(from(second, home.mme(2))));
    border.ingress(rsr({ ...from(second), userIds: ['208019'] }));
    border.egress(pur({ from: home.mme(2), to: france, imsi: visitor }));
    expect(passes(border, first)).toBe(true);
    border.ingress(rsr(from(second)));
    attach(border, first);
    expect(passes(border, first)).toBe(true);
  });
});

describe.each(['PreLocChk', 'SrcHostValMme'])('%s by Realm', (name) => {
  const [mme, otherMme, sgsn] = [france.mme(1), france.mme(2), france.sgsn()];
  const at = (from) => ({ from, to: home, imsi: traveller });

  function registeredAt(...nodes) {
    const border = new Border(row(name, { Match_By: 'Realm' }));
    border.ingress(air(at(mme))).succeed();
    for (const node of nodes) border.ingress(ulr(at(node))).succeed();
    return border;
  }
  async function nodesOf(border) {
    const memory = (await border.store.lookUp(Number(`1${traveller}`), border.now))[name];
    return [memory.mme.node, memory.sgsn.node].filter(Boolean);
  }

  it("passes the realm's other nodes, whatever Origin-Realm says", () => {
    const border = registeredAt(mme);
    const build = name === 'PreLocChk' ? nor : pur;
    expect(border.judge(build(at(otherMme)))).toBe('passed');
    expect(border.judge(build(at({ ...germany.mme(), realm: france.realm })))).toMatch(`is registered at ${mme.host}`);
  });

  it.each([
    ['another node of the realm', [mme], pur(at(otherMme)), []],
    ['another node, for both halves', [mme, sgsn], pur(at(otherMme)), []],
    ['another node, for one half', [mme, sgsn], pur(at(otherMme)).add('PUR-Flags', 1), [sgsn]],
    ['another node, for the half that is not known', [mme], pur(at(sgsn)).add('PUR-Flags', 2), [mme]],
    ['one of two registered nodes', [mme, sgsn], pur(at(sgsn)), [mme]],
  ])('follows a PUR from %s', async (_, nodes, request, left) => {
    const border = registeredAt(...nodes);
    border.ingress(request).succeed();
    expect(await nodesOf(border)).toEqual(left.map(({ host }) => host));
  });

  it('keeps the new node when the old one of the same realm is cancelled or reset', async () => {
    const border = registeredAt(mme, otherMme);
    border.ingress(ulr({ ...at(mme), imsi: home.imsi(2) })).succeed();
    border.egress(clr({ from: home.hss(), to: mme, imsi: traveller }));
    border.egress(rsr({ from: home.hss(), to: mme }));
    expect(await nodesOf(border)).toEqual([otherMme.host]);
  });
});

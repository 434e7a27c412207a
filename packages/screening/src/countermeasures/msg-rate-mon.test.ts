import { air, pur, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, germany, home, ipxB, S6A, traveller } from '../../test/border';

const TABLES = {
  MsgRateMon_Config: [
    { Application_ID: S6A, Command_Code: 318, Message_Threshold: 3 },
    { Application_ID: S6A, Command_Code: 316, Message_Threshold: 3 },
  ],
};
const parties = { from: france.mme(), to: home, imsi: traveller };

/** A border that ipx_a has sent all the AIRs that it may. */
function atThreshold() {
  const border = new Border('MsgRateMon', TABLES);
  for (let sent = 0; sent < 3; sent++) expect(border.judge(air(parties))).toBe('passed');
  return border;
}

describe('MsgRateMon', () => {
  it('finds the requests beyond the threshold, until the second is over', () => {
    const border = atThreshold();
    border.now += 999;
    expect(border.judge(air(parties))).toBe('This is AIR 4 from ipx_a in one second, and the threshold is 3');
    border.now += 1;
    expect(border.judge(air(parties))).toBe('passed');
  });

  it('counts each peer and each command apart', () => {
    const border = atThreshold();
    expect(border.judge(air(parties), ipxB)).toBe('passed');
    expect(border.judge(ulr(parties))).toBe('passed');
    expect(border.judge(pur(parties))).toBe('skipped');
  });

  it('keeps its count across a new policy', () => {
    const border = atThreshold();
    border.use('MsgRateMon', TABLES);
    expect(border.judge(air(parties))).toMatch(/AIR 4/);
  });

  it('starts afresh when the clock is set back', () => {
    const border = atThreshold();
    border.now -= 3_600_000;
    expect(border.judge(air(parties))).toBe('passed');
  });
});

describe('MsgRateMon, per realm', () => {
  const perRealm = (tables = {}) =>
    new Border('MsgRateMon', {
      MsgRateMon_Config: [{ Application_ID: S6A, Command_Code: 318, Message_Threshold: 1, Count_Per: 'Origin_Realm' }],
      ...tables,
    });
  const from = (realm) => air(parties).set('Origin-Realm', realm);

  it("lets one realm's flood starve neither another realm, nor itself on another peer", () => {
    const border = perRealm();
    expect(border.judge(from(france.realm))).toBe('passed');
    expect(border.judge(from(france.realm.toUpperCase()))).toBe(
      `This is AIR 2 from ${france.realm} through ipx_a in one second, and the threshold is 1`,
    );
    expect(border.judge(from(germany.realm))).toBe('passed');
    expect(border.judge(from(france.realm), ipxB)).toBe('passed');
  });

  it('gives one count to all realms that are invented, are home, or are listed for other peers', () => {
    const border = perRealm({
      Realm_List: [
        { Network_Type: 'Home_Network', Realm: home.realm },
        { Network_Type: 'Foreign_Network', Realm: france.realm, Foreign_WL_Peer_Cfg_Set: 'OnlyA' },
        { Network_Type: 'Foreign_Network', Realm: germany.realm.toUpperCase() },
      ],
    });
    expect(border.judge(from('a.example'), ipxB)).toBe('passed');
    for (const realm of ['b.example', home.realm, france.realm])
      expect(border.judge(from(realm), ipxB)).toMatch(/from unlisted realms through ipx_b/);
    expect(border.judge(from(germany.realm), ipxB)).toBe('passed');
  });

  it('finds a request with two realms', () => {
    expect(perRealm().judge(from(france.realm).add('Origin-Realm', germany.realm))).toMatch(/more than once/);
  });
});

import { compile, COUNTERMEASURE_NAMES, COUNTERMEASURES, s6aAvpLists } from '@roamwall/policy';
import { air, demoPolicy, FRANCE, HOME, HOME_HSS, HOME_MME, playAbuse, SPARE_PEER, ulr } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { Clock, stage } from '../../apps/engine/test/traffic';
import { blocksIn, textOf } from './pages';

const PAGE = textOf('docs/countermeasures.md');
const SECTIONS = new Map(
  PAGE.split(/^#+ /m)
    .filter((section) => section.includes('**Attack.**'))
    .map((section) => [section.split('\n')[0], section]),
);

/** The simulated network with one countermeasure, which has no rows but those of its example. */
function policyOfExample(name) {
  const { Local_Node, Peer_Nodes, Routes } = demoPolicy().tables;
  const [example] = blocksIn(SECTIONS.get(name));
  const { MCC_MNC_List = [], Realm_List = [], ...tables } = JSON.parse(example?.text ?? '{}');
  return {
    format: 1,
    tables: {
      Local_Node,
      Peer_Nodes,
      Routes,
      System_Config_Options: {},
      Security_Countermeasure_Config: [{ ...JSON.parse(blocksIn(PAGE)[0].text), Countermeasure_Type: name }],
      MCC_MNC_List: [{ Network_Type: 'Home_Network', MCC_MNC: HOME.plmn }, ...MCC_MNC_List],
      Realm_List: [{ Network_Type: 'Home_Network', Realm: HOME.realm }, ...Realm_List],
      AVPWLScr_Config: name === 'AVPWLScr' ? s6aAvpLists() : [],
      ...tables,
    },
  };
}

test('the page has every countermeasure in running order, with its rule and its tables', () => {
  expect([...SECTIONS.keys()]).toEqual(COUNTERMEASURE_NAMES);
  for (const [name, section] of SECTIONS) {
    const [, tables] = /\*\*Rule\.\*\*[^]+\*\*Tables\.\*\*([^]+)\*\*Example\.\*\*/.exec(section);
    expect(tables.match(/(?<=\[`)\w+/g) ?? [], name).toEqual(COUNTERMEASURES[name].tables);
  }
});

test.for(COUNTERMEASURE_NAMES)(
  "%s's example is valid, admits an attach, and stops its attack as quoted",
  async (name) => {
    const config = policyOfExample(name);
    expect(compile(config).findings).toEqual([]);
    const { engine, network } = await stage(config, new Clock(), { peers: [HOME_HSS, HOME_MME, SPARE_PEER] });
    const partner = network.node(SPARE_PEER);

    for (const build of [air, ulr]) await partner.request(build({ from: FRANCE.mme(), to: HOME, imsi: HOME.imsi(1) }));
    expect(engine.findings).toEqual([]);

    expect(await playAbuse(partner, name)).toMatchObject({ fate: 'rejected' });
    const [, reason] = /^> `(.+)`$/m.exec(SECTIONS.get(name)) ?? [];
    expect(engine.findings[0]).toMatchObject({ countermeasure: name, reason });
  },
);

import { MessageView } from '@roamwall/diameter';
import { Measurements } from '@roamwall/meal';
import { compile, formatFinding } from '@roamwall/policy';
import { answer, Operator } from '@roamwall/simulator/messages';
import { BuiltInStore } from '@roamwall/state';
import { atOnce, Screener } from '../src';

export const S6A = 16777251;
export const GX = 16777238;
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

export const home = new Operator('23415');
export const france = new Operator('20801');
export const germany = new Operator('26201');
export const usa = new Operator('311280');
/** A network that no table lists. */
export const stranger = new Operator('44010');

/** A home subscriber abroad, and a French one in the home network. */
export const traveller = home.imsi();
export const visitor = france.imsi();

export const ipxA = { name: 'ipx_a', foreign: true };
export const ipxB = { name: 'ipx_b', foreign: true };
export const core = { name: 'core', foreign: false };

const peerRow = ({ name, foreign }) => ({
  Peer_Name: name,
  FQDN: `${name.replace('_', '-')}.example.net`,
  Realm: 'example.net',
  Network_Type: foreign ? 'Foreign_Network' : 'Home_Network',
  IP_Addresses: ['127.0.0.1'],
});

/** A row that rejects with 5012, unless `fields` say otherwise. */
export const row = (name, fields = {}) => ({
  Countermeasure_Type: name,
  Admin_Status: 'Enable',
  Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
  Result_Code: 5012,
  Foreign_WL_Peer_Cfg_Set: '*',
  ...fields,
});

function snapshotOf(rows, { options = {}, ...tables }) {
  const compilation = compile({
    format: 1,
    tables: {
      Local_Node: { Origin_Host: `dea.${home.realm}`, Origin_Realm: home.realm },
      Peer_Nodes: [core, ipxA, ipxB].map(peerRow),
      Security_Countermeasure_Config: [rows].flat().map((given) => (typeof given === 'string' ? row(given) : given)),
      Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'OnlyA', Peer_List: ['ipx_a'] }],
      System_Config_Options: options,
      MCC_MNC_List: [home, france, germany, usa].map(({ plmn }) => ({
        Network_Type: plmn === home.plmn ? 'Home_Network' : 'Foreign_Network',
        MCC_MNC: plmn,
      })),
      Realm_List: [home, france, germany, usa].map(({ realm }) => ({
        Network_Type: realm === home.realm ? 'Home_Network' : 'Foreign_Network',
        Realm: realm,
      })),
      ...tables,
    },
  });
  if (!compilation.ok) throw new Error(compilation.findings.map(formatFinding).join('\n'));
  return compilation.snapshot;
}

const viewOf = (message) => new MessageView().load(message.bytes);

/** A screener, shown messages in the order in which the relay shows them, on a clock that the test moves. */
export class Border {
  now = Date.UTC(2026, 2, 1, 10);
  findings = [];
  failures = [];
  measurements = new Measurements();
  store = new BuiltInStore({ maxSubscribers: 1000, maxResetMarks: 100 });
  screener = new Screener({
    store: this.store,
    meter: { measurementsOf: () => this.measurements, foundIn: () => undefined },
    now: () => this.now,
    observer: {
      found: (_countermeasure, describe) => this.findings.push(describe()),
      failed: (countermeasure, _peer, cause) => this.failures.push(`${countermeasure}: ${cause.message}`),
    },
  });

  /** `rows` are countermeasures' names or rows. `tables` replace the usual ones; `options` is System_Config_Options. */
  constructor(rows, tables = {}) {
    this.use(rows, tables);
  }

  use(rows, tables = {}) {
    this.screener.use(atOnce(this.screener.compile(snapshotOf(rows, tables))));
  }

  tally(name) {
    return this.measurements.tallyOf(name);
  }

  /** Gives `verdict`, the `objection` if there is one, and `reply` for answering a request that was relayed. */
  send(request, from, to) {
    const view = viewOf(request);
    let inspector;
    const result = this.watch(() => {
      const objection = this.screener.beforeRouting(view, from) ?? this.screener.afterRouting(view, from, to);
      if (!objection) inspector = this.screener.relayed(view, from, to);
      return objection;
    });
    const reply = (message) => this.watch(() => inspector?.answered(viewOf(message), to));
    return { ...result, reply, succeed: (by = home.hss()) => reply(answer(request, by)) };
  }

  ingress(request, from = ipxA) {
    return this.send(request, from, core);
  }

  egress(request, to = ipxA) {
    return this.send(request, core, to);
  }

  /** The verdict on an ingress request that gets no answer. */
  judge(request, from = ipxA) {
    return this.ingress(request, from).verdict;
  }

  /** A verdict is 'passed', 'skipped', 'failed', or the reason of the finding. */
  watch(screen) {
    const processed = () =>
      Object.entries(this.measurements.totals()).reduce(
        (sum, [name, count]) => sum + (name.startsWith('ProcessedBy') ? count : 0),
        0,
      );
    const before = { findings: this.findings.length, failures: this.failures.length, processed: processed() };
    const objection = screen();
    const verdict =
      this.findings[before.findings]?.reason ??
      (this.failures.length > before.failures ? 'failed' : processed() > before.processed ? 'passed' : 'skipped');
    return { verdict, objection };
  }
}

import { describe, expect, test } from 'vitest';
import { ALARM_TYPES, applyRuling, DEFAULT_LEVELS, Judge, keyOf } from '.';

const START = Date.UTC(2026, 2, 1, 10);
const HOUR = 3600;
const ONE = { number: 1, version: 'one' };
const TWO = { number: 2, version: 'two' };
const STORE = { kind: 'built-in', reachable: true, subscribers: 0, capacity: 1000, evicted: 0, lastError: null };

/** A console with one engine, `a`, on a clock that counts seconds. `told` holds each notice as `SECOND CHANGE NAME SEVERITY`. */
class Noc {
  judge = new Judge();
  alarms = new Map();
  second = 0;
  levels = DEFAULT_LEVELS;
  sources = [];
  told = [];
  missed = [];
  isReporting = true;
  fleet = 'listed';
  engine = {
    ...{ name: 'a', site: 'north', lastReportAt: null, tokenRevoked: false, screening: true, disabled: null },
    ...{ version: 'one', snapshot: 1, assigned: ONE, refused: null, logSuspended: null, store: STORE, peers: [] },
  };

  get now() {
    return START + this.second * 1000;
  }

  set(facts) {
    Object.assign(this.engine, facts);
    return this;
  }

  /** Delivers now what was counted in some seconds, the last of which ended at `end`. */
  count(counters, { end = this.second, seconds = 1 } = {}) {
    const intervals = Array.from({ length: seconds }, (_, index) => ({
      start: START + (end - seconds + index) * 1000,
      milliseconds: 1000,
      engine: { counters },
    }));
    this.judge.counted({ engine: 'a', intervals }, this.now);
    return this;
  }

  run(seconds, counters?) {
    for (let left = seconds; left > 0; left--) {
      this.second++;
      if (this.isReporting) this.engine.lastReportAt = new Date(this.now).toISOString();
      if (counters) this.count(counters);
      const engines = { listed: [this.engine], empty: [], unreadable: undefined }[this.fleet];
      const active = [...this.alarms.values()].filter((alarm) => alarm.active);
      const look = { active, engines, sources: this.sources, levelsOf: () => this.levels };
      const { rulings, missed } = this.judge.look(look, this.now);
      this.missed.push(...missed.map(({ text }) => text));
      for (const ruling of rulings) {
        const { alarm, notice } = applyRuling(this.alarms.get(keyOf(ruling)), ruling, new Date(this.now));
        this.alarms.set(keyOf(ruling), alarm);
        if (notice) this.told.push(`${this.second} ${notice} ${alarm.name} ${alarm.severity}`);
      }
    }
    return this;
  }

  /** The console is away for a time, and keeps only what it stores. */
  restart(seconds) {
    const memory = JSON.parse(JSON.stringify(this.judge.memory));
    this.judge = new Judge();
    this.judge.remember(memory);
    this.second += seconds;
    return this;
  }

  silent(seconds) {
    this.isReporting = false;
    this.run(seconds);
    this.isReporting = true;
    return this;
  }

  of(name) {
    return this.told.filter((line) => line.includes(name)).map((line) => line.replace(/ \S+( \S+)$/, '$1'));
  }

  alarm(name) {
    return [...this.alarms.values()].find((alarm) => alarm.name === name);
  }
}

const findings = (count) => ({ RejectedByDrOrMatch: count });
const FAILURE = { FailedExecTimeDistChk: 1 };
const peer = (status) => ({ peers: [{ name: 'hss', foreign: false, status }] });

test('the catalogue has three alarms for each countermeasure, and no name twice', () => {
  const names = ALARM_TYPES.map(({ name }) => name);
  expect(ALARM_TYPES.filter(({ countermeasure }) => countermeasure)).toHaveLength(57);
  expect([...new Set(names)]).toEqual(names);
  expect(names).toEqual(expect.arrayContaining(['VulnerableByAppIdWL', 'SrcHostValMmeExecFailed', 'ExportFailed']));
});

test('a healthy engine with traffic and no findings has no alarm', () => {
  expect(new Noc().set(peer('open')).run(300, { ProcessedByDrOrMatch: 50_000 }).told).toEqual([]);
});

describe('VulnerableBy', () => {
  test('is set at 40, 60 and 80% of 10,000 a second, and cleared under 30, 50 and 70%', () => {
    const noc = new Noc();
    const severityAt = (rate) => {
      const alarm = noc.run(40, findings(rate)).alarm('VulnerableByDrOrMatch');
      return alarm?.active ? alarm.severity : 'none';
    };
    const rising = [3999, 4000, 5999, 6000, 7999, 8000].map(severityAt);
    expect(rising).toEqual(['none', 'minor', 'minor', 'major', 'major', 'critical']);
    const falling = [7000, 6999, 5000, 4999, 3000, 2999, 3999].map(severityAt);
    expect(falling).toEqual(['critical', 'major', 'major', 'minor', 'minor', 'none', 'none']);
    expect(noc.of('VulnerableBy')).toHaveLength(6);
  });

  test('adds up findings in every mode, and follows new levels at once', () => {
    const noc = new Noc().run(10, { DetectedByDrOrMatch: 2, DroppedByDrOrMatch: 2, RejectedByDrOrMatch: 2 });
    noc.levels = { ...DEFAULT_LEVELS, fullRate: 10 };
    expect(noc.run(1).of('VulnerableBy')).toEqual(['11 raised major']);
    expect(noc.alarm('VulnerableByDrOrMatch').text).toMatch(/up to 6 findings a second on a; major begins at 6/);
  });

  test('is not raised by one busy second, and does not flap with an attack that comes in waves', () => {
    const noc = new Noc().run(1, findings(19_999)).run(59);
    expect(noc.of('VulnerableBy')).toEqual([]);
    for (let wave = 0; wave < 5; wave++) noc.run(5, findings(4500)).run(20);
    expect(noc.run(60).of('VulnerableBy')).toEqual(['65 raised minor', '195 cleared minor']);
  });

  test('stays through a restart of the console, and while its engine is silent', () => {
    const noc = new Noc().run(10, findings(9000));
    const before = noc.of('VulnerableBy');
    noc.restart(300).run(3).run(60, findings(9000)).silent(600);
    expect(noc.of('VulnerableBy')).toEqual(before);
    expect(noc.alarm('VulnerableByDrOrMatch')).toMatchObject({ active: true, stale: true, severity: 'critical' });
    expect(noc.run(40).of('VulnerableBy').slice(before.length)).toEqual(['1004 cleared critical']);
  });

  test('does not clear while a backlog is still coming in', () => {
    const noc = new Noc().run(10, findings(4000)).restart(HOUR);
    for (let batch = 1; batch <= 50; batch++) noc.count(findings(4000), { end: 10 + batch * 60, seconds: 60 }).run(1);
    expect(noc.run(60, findings(4000)).of('VulnerableBy')).toEqual(['5 raised minor']);
    expect(noc.missed).toEqual([]);
  });

  test('takes a backlog at the rate at which it was counted', () => {
    const noc = new Noc().restart(600).count(findings(100), { seconds: 600 }).run(60);
    expect([noc.of('VulnerableBy'), noc.missed]).toEqual([[], []]);
  });

  test('spreads a merged interval over its length', () => {
    const noc = new Noc().restart(60);
    const merged = { start: START, milliseconds: 60_000, engine: { counters: findings(60 * 4000) } };
    noc.judge.counted({ engine: 'a', intervals: [merged] }, noc.now);
    expect(noc.run(1).of('VulnerableBy')).toEqual(['61 raised minor']);
  });

  test('that was over before the console heard of it is one event, and no alarm', () => {
    const noc = new Noc().restart(HOUR);
    noc.count(findings(4000), { end: 100, seconds: 50 }).run(1).count(findings(6000), { end: 150, seconds: 50 });
    expect(noc.run(120).of('VulnerableBy')).toEqual([]);
    expect(noc.missed).toEqual([
      'VulnerableByDrOrMatch would have been major: a had 6,000 findings a second at 2026-03-01 10:01:45 UTC.',
    ]);
  });
});

describe('ExecFailed', () => {
  test('clears itself 180 s after the last failure, and is raised again by the next', () => {
    const noc = new Noc().run(1, FAILURE).run(99).run(1, FAILURE).run(199).run(1, FAILURE);
    expect(noc.of('TimeDistChkExecFailed')).toEqual(['1 raised major', '281 cleared major', '301 raised major']);
    expect(noc.alarm('TimeDistChkExecFailed').text).toContain('failed on 1 message on a');
  });

  test('is raised once for failures that go on, and its time runs through a restart', () => {
    const noc = new Noc().run(600, FAILURE).restart(20).run(200);
    expect(noc.of('ExecFailed')).toEqual(['1 raised major', '780 cleared major']);
  });

  test('is raised at most once in 60 s, even if a backlog raises it late', () => {
    const noc = new Noc().run(200).count(FAILURE, { end: 30 }).run(45).run(1, FAILURE);
    expect(noc.of('ExecFailed')).toEqual(['201 raised major']);
  });

  test('does not clear itself while its engine is silent', () => {
    expect(new Noc().run(1, FAILURE).silent(999).run(60).of('ExecFailed')).toEqual([
      '1 raised major',
      '1031 cleared major',
    ]);
  });

  test('from long ago is an event', () => {
    const noc = new Noc().restart(HOUR).count(FAILURE, { end: 60, seconds: 3 }).run(60);
    expect(noc.told).toEqual([]);
    expect(noc.missed).toEqual([expect.stringMatching(/^TimeDistChkExecFailed .* 3 failures from .*10:00:57/)]);
  });
});

describe('FirstFindingBy', () => {
  test('is raised by one finding, clears after 15 minutes, and needs a whole quiet hour to come again', () => {
    const noc = new Noc().run(1, findings(1));
    noc.run(HOUR - 1).run(1, findings(1));
    expect(noc.of('FirstFindingByDrOrMatch')).toEqual(['1 raised minor', '901 cleared minor']);
    noc.run(HOUR).run(2, findings(1));
    expect(noc.of('FirstFinding').at(-1)).toBe('7202 raised minor');
    expect(noc.alarm('FirstFindingByDrOrMatch').text).toMatch(/2 findings on a since 2026-03-01 12:00:01/);
  });

  test('is kept for each countermeasure', () => {
    const noc = new Noc().run(10, findings(1)).run(1, { DetectedByPreLocChk: 1 });
    expect(noc.told).toEqual(['1 raised FirstFindingByDrOrMatch minor', '11 raised FirstFindingByPreLocChk minor']);
  });

  test('is not raised by a restart, nor by a long outage in which findings went on', () => {
    const noc = new Noc().run(1000, findings(1)).restart(10).run(10, findings(1));
    noc.restart(2 * HOUR).run(3);
    noc.count(findings(1), { end: 1020 + HOUR - 5 }).count(findings(1), { end: 2 * HOUR });
    expect(noc.run(60, findings(1)).of('FirstFinding')).toEqual(['1 raised minor', '901 cleared minor']);
  });

  test('shows a finding from a backlog for the whole 15 minutes, with its own time', () => {
    const noc = new Noc().restart(3 * HOUR).count(findings(2), { end: 61 });
    expect(noc.restart(HOUR).run(1000).of('FirstFinding')).toEqual(['14401 raised minor', '15301 cleared minor']);
    expect(noc.alarm('FirstFindingByDrOrMatch').since).toEqual(new Date(START + 60_000));
  });

  test('reaches back to the first of two attacks that one backlog holds', () => {
    const noc = new Noc().restart(3 * HOUR);
    noc.count(findings(2), { end: 61 }).count(findings(1), { end: 2 * HOUR });
    expect(noc.run(1).alarm('FirstFindingByDrOrMatch')).toMatchObject({
      since: new Date(START + 60_000),
      text: expect.stringContaining('3 findings on a since 2026-03-01 10:01:00'),
    });
  });

  test('is raised anew by a second attack while silence has kept it up', () => {
    const noc = new Noc().run(1, findings(1)).silent(HOUR + 99);
    expect(noc.run(5, findings(1)).of('FirstFinding')).toEqual(['1 raised minor', '3701 raised minor']);
  });
});

test('what a backlog shows is still an event after a restart, and only once', () => {
  const noc = new Noc().restart(HOUR).count({ ...findings(4000), ...FAILURE }, { end: 60, seconds: 10 });
  expect(noc.run(1).missed).toEqual([]);
  expect(noc.restart(5).run(60).restart(5).run(60).missed).toEqual([
    expect.stringContaining('VulnerableByDrOrMatch would have been minor'),
    expect.stringContaining('TimeDistChkExecFailed would have been raised'),
  ]);
});

describe("when the console's clock is put back by a day", () => {
  function aDayAhead(counters, ago = 0) {
    const noc = new Noc().restart(24 * HOUR);
    noc.count(counters, { end: noc.second - ago, seconds: 10 }).run(1);
    return Object.assign(noc, { second: 0, told: [] });
  }

  test('alarms clear after their usual time, and a quiet hour is an hour', () => {
    const noc = aDayAhead({ ...findings(4000), ...FAILURE }).run(HOUR + 1);
    expect(noc.run(1, findings(1)).told).toEqual([
      '31 cleared VulnerableByDrOrMatch minor',
      '181 cleared TimeDistChkExecFailed major',
      '901 cleared FirstFindingByDrOrMatch minor',
      '3602 raised FirstFindingByDrOrMatch minor',
    ]);
  });

  test('a backlog from before does not keep them up', () => {
    expect(aDayAhead(FAILURE, 20).run(200).told).toEqual(['181 cleared TimeDistChkExecFailed major']);
  });

  test('an engine that has stopped is still missed', () => {
    expect(aDayAhead({}).silent(60).told).toEqual(['21 raised EngineSilent critical']);
  });
});

test.each([590, 700, 3 * HOUR])('alarms that were over stay so when the clock is put back by %i s', (seconds) => {
  const noc = new Noc().run(10, { ...findings(4000), ...FAILURE }).run(600);
  expect(noc.told.filter((line) => line.includes('cleared'))).toHaveLength(2);
  Object.assign(noc, { second: noc.second - seconds, told: [] });
  expect(noc.run(60).told).toEqual([]);
});

describe('EngineSilent', () => {
  test('is raised after 30 s without a report, and not cleared by a single one', () => {
    const noc = new Noc().run(1).silent(29).run(20);
    expect(noc.told).toEqual([]);
    noc.silent(60).run(1).silent(59).run(20);
    expect(noc.of('EngineSilent')).toEqual(['80 raised critical', '181 cleared critical']);
  });

  test('does not count the time for which the console was away, stalled or unable to store', () => {
    const noc = new Noc().run(1).restart(HOUR).silent(19).run(20);
    noc.second += 600;
    noc.silent(19).judge.interrupt();
    expect(noc.silent(19).run(20).told).toEqual([]);
  });

  test('is raised for an engine that never comes back after a restart, and only once', () => {
    expect(new Noc().run(1).restart(99).silent(60).restart(10).silent(60).told).toEqual([
      '121 raised EngineSilent critical',
    ]);
  });

  test('and all else clears at once when the engine is forgotten, whatever a source still says', () => {
    const noc = new Noc().set(peer('closed'));
    noc.sources = [[{ name: 'CollectionSuspended', engine: 'a', subject: null, text: 'stuck' }]];
    noc.run(60, findings(5000)).silent(60);
    noc.told = [];
    noc.fleet = 'empty';
    expect(
      noc
        .silent(60)
        .told.map((line) => line.split(' ', 3).join(' '))
        .sort(),
    ).toEqual(
      ['CollectionSuspended', 'EngineSilent', 'FirstFindingByDrOrMatch', 'PeerDown', 'VulnerableByDrOrMatch'].map(
        (name) => `121 cleared ${name}`,
      ),
    );
  });
});

describe('PeerDown', () => {
  test('waits for a peer to dial again, and is not for one that is out of service', () => {
    const noc = new Noc().set(peer('connecting')).run(39).set(peer('open')).run(20).set(peer('outOfService')).run(100);
    expect(noc.told).toEqual([]);
    noc.set(peer('closed')).run(50).set(peer('open')).run(20);
    expect(noc.of('PeerDown')).toEqual(['200 raised major', '220 cleared major']);
  });

  test('is raised once for a peer that connects and drops over and over', () => {
    const noc = new Noc();
    for (let round = 0; round < 10; round++) noc.set(peer('suspect')).run(25).set(peer('open')).run(5);
    expect(noc.of('PeerDown')).toEqual(['41 raised major']);
  });

  test('is not raised on the last word of an engine that stops, nor as it starts', () => {
    const noc = new Noc().set(peer('closing')).run(1).silent(600).set(peer('closed')).run(35).set(peer('open')).run(20);
    expect(noc.of('PeerDown')).toEqual([]);
  });

  test('stays while its engine is silent or the fleet cannot be read', () => {
    const noc = new Noc().set(peer('closed')).run(50).silent(100).run(20);
    noc.fleet = 'unreadable';
    expect(noc.run(100).alarm('PeerDown')).toMatchObject({ active: true, stale: true });
    noc.fleet = 'listed';
    expect(noc.run(1).alarm('PeerDown')).toMatchObject({ active: true, stale: false, timesRaised: 1 });
  });
});

describe('EngineWrongVersion', () => {
  test('gives each promotion 30 s', () => {
    const noc = new Noc()
      .set({ assigned: TWO })
      .run(29)
      .set({ assigned: { number: 3, version: 'three' } });
    expect(noc.run(29).told).toEqual([]);
    noc.run(11).set({ snapshot: 3 }).run(1);
    expect(noc.of('EngineWrongVersion')).toEqual(['60 raised major', '70 cleared major']);
  });

  test('is raised at once by a refusal of that snapshot, and not of an earlier one', () => {
    const noc = new Noc().set({ assigned: TWO, refused: { ...ONE, reason: 'old' } }).run(5);
    noc.set({ refused: { ...TWO, reason: 'same FQDN' } }).run(1);
    expect(noc.of('EngineWrongVersion')).toEqual(['6 raised major']);
    expect(noc.alarm('EngineWrongVersion').text).toBe(
      'a runs "one" (snapshot 1), and refused "two" (snapshot 2): same FQDN',
    );
  });

  test('is not raised before the first promotion, nor for a silent engine', () => {
    const noc = new Noc().set({ assigned: null, snapshot: null }).run(60).set({ assigned: TWO }).silent(100);
    expect(noc.of('EngineWrongVersion')).toEqual([]);
  });
});

test('ScreeningDisabled is raised on a silent engine, and cleared only by its report', () => {
  const noc = new Noc().run(1).silent(20);
  noc.set({ disabled: { scope: 'site', by: 'ann', reason: null } }).silent(5);
  noc.set({ disabled: null }).silent(74).run(1);
  expect(noc.of('ScreeningDisabled')).toEqual(['22 raised major', '101 cleared major']);
});

test('LoggingSuspended is one alarm for a flood that hovers at the limit', () => {
  const noc = new Noc();
  for (let round = 0; round < 10; round++) noc.set({ logSuspended: 'flood' }).run(2).set({ logSuspended: null }).run(3);
  expect(noc.run(20).of('LoggingSuspended')).toEqual(['1 raised minor', '58 cleared minor']);
});

describe('certificates', () => {
  const expiring = (holder, name, seconds) => ({
    holder,
    name,
    expiresAt: new Date(START + seconds * 1000).toISOString(),
  });
  const tls = (...list) => ({ tls: { refused: null, expiring: list } });

  test.each([
    [7 * 24 * HOUR + 5, ['1 raised minor', '5 changed major', '21 cleared major']],
    [24 * HOUR + 5, ['1 raised major', '5 changed critical', '21 cleared critical']],
  ])('one with %i s left gets worse, and clears when it is replaced', (seconds, told) => {
    const noc = new Noc().set(tls(expiring('engine', 'CN=a', seconds))).run(10);
    expect(noc.set(tls()).run(15).of('CertificateExpiring')).toEqual(told);
  });

  test('each has its own alarm, which says whose it is', () => {
    const noc = new Noc()
      .set(tls(expiring('peer', 'x', 0), expiring('authority', 'x', 60), expiring('engine', 'x', 60)))
      .run(1);
    expect([...noc.alarms.values()].map(({ text }) => text)).toEqual([
      'On a, the certificate of the peer x expired at 2026-03-01 10:00:00 UTC.',
      'On a, the certificate of the CA x expires at 2026-03-01 10:01:00 UTC.',
      'On a, its own certificate x expires at 2026-03-01 10:01:00 UTC.',
    ]);
  });

  test('a refused file is an alarm unless it is mended within 10 s', () => {
    const refused = { tls: { refused: 'No key.', expiring: [] } };
    const noc = new Noc().set(refused).run(5).set(tls()).run(5).set(refused).run(15).set(tls()).run(1);
    expect(noc.of('CertificateRefused')).toEqual(['21 raised major', '26 cleared major']);
  });
});

describe('the store', () => {
  const store = (health) => ({ store: { ...STORE, ...health } });

  test('is an alarm when it has been unreachable for 3 s', () => {
    const noc = new Noc()
      .set(store({ reachable: false }))
      .run(2)
      .set(store({}))
      .run(18);
    noc
      .set(store({ reachable: false }))
      .run(10)
      .set(store({}))
      .run(20);
    expect(noc.of('StoreUnreachable')).toEqual(['24 raised critical', '41 cleared critical']);
  });

  test('is unsaved until it has saved for 10 seconds', () => {
    const noc = new Noc();
    for (const unsaved of [null, 'ENOSPC', null]) noc.set(store({ files: { unsaved, damage: null } })).run(20);
    expect(noc.of('StoreUnsaved')).toEqual(['21 raised major', '51 cleared major']);
  });

  test.each([
    [true, 'major'],
    [false, 'minor'],
  ])('is damaged for as long as the engine says so (lost: %s)', (lost, severity) => {
    const noc = new Noc();
    for (const damage of [{ cause: 'torn', lost }, null]) noc.set(store({ files: { unsaved: null, damage } })).run(20);
    expect(noc.of('StoreDamaged')).toEqual([`1 raised ${severity}`, `21 cleared ${severity}`]);
  });

  test('is full from its capacity until it has been under 95% for a minute', () => {
    const noc = new Noc();
    for (const subscribers of [999, 1000, 950, 949]) noc.set(store({ subscribers })).run(100);
    expect(noc.of('StoreFull')).toEqual(['101 raised major', '361 cleared major']);
  });

  test('is full when it forgets early, but not for what it forgot before the console started', () => {
    const noc = new Noc()
      .set(store({ evicted: 5 }))
      .run(10)
      .set(store({ evicted: 6 }))
      .run(100);
    expect(noc.of('StoreFull')).toEqual(['11 raised major', '72 cleared major']);
  });
});

describe('other sources', () => {
  const EXPORT = { name: 'ExportFailed', engine: null, subject: 'nightly', text: 'refused' };
  const OUTLET = { name: 'OutletFailing', engine: null, subject: 'siem', text: 'refused' };
  const say = (noc, sources, seconds) => Object.assign(noc, { sources }).run(seconds);

  test('one that fails keeps its alarms, while the others raise and clear theirs', () => {
    const noc = say(new Noc(), [[EXPORT], []], 1);
    say(noc, [undefined, [OUTLET]], 99);
    say(noc, [undefined, []], 100);
    say(noc, [[], []], 20);
    expect(noc.of('OutletFailing')).toEqual(['2 raised major', '111 cleared major']);
    expect(noc.of('ExportFailed')).toEqual(['1 raised minor', '211 cleared minor']);
  });

  test('have a minute after a restart to find their fault again', () => {
    const noc = say(new Noc(), [[EXPORT], [OUTLET]], 1).restart(9);
    say(noc, [[], []], 50);
    say(noc, [[], [OUTLET]], 50);
    expect(noc.of('OutletFailing')).toEqual(['1 raised major']);
    expect(noc.of('ExportFailed')).toEqual(['1 raised minor', '81 cleared minor']);
  });
});

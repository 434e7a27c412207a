// What becomes of each shell block of the manual. An entry names its page, and some text that only that block `has`.

/**
 * These run in this order, in one folder, beside one `up --demo`. A function that a block defines holds for later ones.
 *
 * - `prints` is what the block must print. A block with `$ ` prompts must print what it shows instead.
 * - `serves` is what a block that runs until it is stopped must log or print.
 * - `swap` replaces the addresses and paths of an example by this test's own, and `env` adds variables.
 * - `before` and `after` are more shell, which prepares the block or shows what it did.
 */
export const RUN = [
  { page: 'README.md', has: 'simulate abuse', prints: /DrOrMatch.*relayed/ },
  {
    page: 'simulator.md',
    has: 'simulate policy',
    swap: (at) => ({ '127.0.0.1:9090': at.spareHttp }),
    env: (at) => ({ ROAMWALL_LISTEN: at.spareDiameter, ROAMWALL_ENGINE: at.spareDiameter }),
    prints: /PreLocChk.*rejected/,
  },
  { page: 'api.md', has: 'api() {', after: 'api /me', prints: /"role":"administrator"/ },
  { page: 'api.md', has: '/promote', after: 'api /versions/february', prints: /"status":"Production"/ },
  {
    page: 'configuration.md',
    has: 'check policy.json',
    before: `mkdir mistyped && cd mistyped && sed 's/"\\*", "Peer_Name": "ipx"/"*", "Peer_Name": "ipz"/' ../small.json > policy.json`,
  },
  {
    page: 'configuration.md',
    has: 'check partners.csv',
    before: `printf '%s\\n' Network_Type,Realm Home_Network,home.example Foreign_Network,{a,b,c,d,a..b} > partners.csv`,
  },
  { page: 'replay.md', has: 'roamwall replay', prints: /DrOrMatch[^]*"action":"relayed"/ },
  {
    page: 'learning-a-policy.md',
    has: 'roamwall learn',
    before: 'mkdir learned && cp traffic.pcap learned && cd learned',
    after: 'roamwall check policy.json',
    prints: /policy.json is valid/,
  },
  {
    page: 'import-export.md',
    has: '/import/preview',
    after: 'api /versions/april/export',
    prints: /"MCC_MNC": ?"26202"/,
  },
  { page: 'dictionary.md', has: '/dictionary/import', prints: /"added":1/ },
  { page: 'alarms.md', has: '/alarm-levels', after: 'api /alarm-levels', prints: /"fullRate":50\b/ },
  { page: 'measurements.md', has: '/report/export', after: 'cat report.csv', prints: /RejectedByAppIdWL[^]*ipx_/ },
  {
    page: 'outlets.md',
    has: 'api /outlets',
    swap: (at) => ({ 'https://pager.example.net': `http://${at.mock}`, '…': 'a-token' }),
    prints: /"name":"on-call"/,
  },
  {
    page: 'fleet.md',
    has: 'roamwall engine',
    swap: (at) => ({
      'rwe_…': at.token,
      'https://console.example.org:3000': at.console,
      '10.0.0.5:3868': '127.0.0.1:0',
    }),
    serves: /"version":"february".*The policy is in force/,
  },
  {
    page: 'redis.md',
    has: 'roamwall engine',
    swap: (at) => ({ '…': at.redisPassword, 'https://console.example.org': at.console, '10.0.0.5': at.redis }),
    env: (at) => ({ ROAMWALL_ENGINE_TOKEN: at.token }),
    serves: /Subscriber state is in Redis/,
  },
  {
    page: 'transports.md',
    has: 'roamwall engine',
    swap: () => ({ '0.0.0.0:5868': '127.0.0.1:0' }),
    serves: /"tls:.*Listening for Diameter peers/,
  },
  {
    page: 'getting-started.md',
    has: 'api /getting-started',
    swap: (at) => ({ '192.0.2.1:3868': at.mock }),
    after: 'api /versions/first-policy/export',
    prints: /"MCC_MNC": ?"26201"/,
  },
  {
    page: 'going-live.md',
    has: 'api /peers',
    before: `until [[ $(api /peers) == *'"name":"ipx"'* ]]; do sleep 0.2; done`,
    prints: /"name":"ipx"/,
  },
  { page: 'going-live.md', has: '/top-values', prints: /mcc208/ },
  { page: 'going-live.md', has: '/copy', prints: /"changed":1/ },
  {
    page: 'going-live.md',
    has: '/confirm',
    after: 'api /pending; api /versions/enforce-1/export',
    prints: /"confirmation":null[^]*"AppIdWL",[^}]*"Result_Code": ?5012/,
  },
  { page: 'access.md', has: 'reset-password', prints: /admin has a new password/ },
  {
    page: 'backup.md',
    has: 'roamwall backup',
    swap: () => ({ '/backups/': '', '/srv/roamwall-new': 'restored', '/srv/roamwall': 'roamwall-data' }),
    prints: /Restored \S+ rows[^]*enforce-1/,
  },
  {
    page: 'backup.md',
    has: 'snapshot.json',
    before: 'cd roamwall-data/demo',
    after: 'roamwall check running.json',
    prints: /running.json is valid/,
  },
  {
    page: 'access.md',
    has: 'roamwall console',
    swap: () => ({ '0.0.0.0:443': '127.0.0.1:0' }),
    env: () => ({ ROAMWALL_DATA_DIR: 'restored/demo' }),
    serves: /Console +https:/,
  },
];

const DOCKER = 'It needs a Docker engine. test/package runs the commands of the Compose file as local processes.';
const BENCHMARK = 'It is a benchmark, which takes minutes and needs the machine to itself.';

/** Their commands, flags and scripts are still checked. */
export const NOT_RUN = [
  {
    page: 'README.md',
    has: 'npm test',
    because: 'This test is a part of `npm test`, and test/lifecycle runs `npm start`.',
  },
  { page: 'going-live.md', has: 'npm start', because: 'It listens on every address. test/lifecycle runs `npm start`.' },
  {
    page: 'deployment.md',
    has: 'npm pack',
    because: 'It writes to /opt. test/package packs and installs the tarball.',
  },
  { page: 'deployment.md', has: 'docker compose up --build', because: DOCKER },
  { page: 'deployment.md', has: 'docker compose exec', because: DOCKER },
  { page: 'deployment.md', has: 'docker compose build', because: DOCKER },
  {
    page: 'deployment.md',
    has: 'systemctl',
    because: 'It installs services as root. test/package verifies the units.',
  },
  { page: 'sctp.md', has: 'sctp://', because: 'It needs a kernel with SCTP, which test/sctp boots.' },
  { page: 'sites.md', has: 'sctp://', because: 'It needs a kernel with SCTP, and Sentinels on three hosts.' },
  { page: 'performance.md', has: 'npm run bench', because: BENCHMARK },
  { page: 'state.md', has: 'npm run bench:state', because: BENCHMARK },
  { page: 'fuzzing.md', has: 'npm run fuzz', because: 'It takes over 20 minutes. test/fuzz runs the first cases.' },
  { page: 'geography.md', has: 'npm run derive', because: 'It writes over source files that other tests are reading.' },
  {
    page: 'architecture.md',
    has: 'next-migration.ts',
    because: "It starts a PostgreSQL of its own to make a comparison that the console's tests make already.",
  },
];

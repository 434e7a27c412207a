/** A virtual machine whose kernel has SCTP. It has no network device, and runs this machine's own programs. */
import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../lifecycle/processes';

const run = promisify(execFile);

/** In the order of loading. A kernel may have some of them built in. */
const MODULES = `virtio_ring virtio_pci_modern_dev virtio_pci_legacy_dev virtio virtio_pci netfs fscache 9pnet
  9pnet_virtio 9p crc32c_generic udp_tunnel ip6_udp_tunnel libcrc32c sctp veth sch_netem`.split(/\s+/);

const QUICK_BOOT = 'quiet mitigations=off random.trust_cpu=on cryptomgr.notests acpi=noirq rodata=off';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'roamwall');

/** Gives a folder with Debian's current kernel, those modules and busybox. They are unpacked once, and not installed. */
export async function fetchParts() {
  const parts = join(CACHE, `sctp-guest-${createHash('sha256').update(MODULES.join()).digest('hex').slice(0, 8)}`);
  if (existsSync(parts)) return parts;

  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'unpacking-'));
  try {
    const { stdout } = await run('apt-cache', ['depends', 'linux-image-amd64']);
    const kernel = /linux-image-\d\S+/.exec(stdout)?.[0];
    if (!kernel) throw new Error('apt knows no kernel; run apt-get update');
    await run('apt-get', ['-o', 'Acquire::Retries=3', 'download', kernel, 'busybox-static'], { cwd: work });
    for (const archive of readdirSync(work)) await run('dpkg-deb', ['-x', archive, 'tree'], { cwd: work });

    const files = readdirSync(join(work, 'tree'), { recursive: true });
    const keep = (pattern, name) => {
      const file = files.find((path) => pattern.test(path));
      if (file) cpSync(join(work, 'tree', file), join(work, 'parts', name), { dereference: true });
    };
    keep(/^boot\/vmlinuz-/, 'kernel');
    keep(/bin\/busybox$/, 'boot/busybox');
    MODULES.forEach((name, at) => keep(new RegExp(`/${name}\\.ko(\\.xz)?$`), `boot/modules/${100 + at}-${name}.ko`));
    unpackKernel(join(work, 'parts/kernel'));
    // Whole or not at all, even if another run is doing the same.
    if (!existsSync(parts)) renameSync(join(work, 'parts'), parts);
    return parts;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** The guest would take seconds over it. One that is not packed with xz stays as it is, and boots too. */
function unpackKernel(file) {
  const image = readFileSync(file);
  // Linux's boot protocol: the sectors of set-up code, and the payload's offset after them.
  const input = image.subarray((image[0x1f1] + 1) * 512 + image.readUInt32LE(0x248));
  const { stdout, status } = spawnSync('xz', ['--decompress', '--single-stream'], { input, maxBuffer: 1 << 28 });
  if (status === 0) writeFileSync(file, stdout);
}

/** Boots, runs `job.mjs` in `folder`, which is all that the guest can write to, and gives what the console showed. */
export async function runInGuest(parts, folder, timeout) {
  const root = join(folder, 'initramfs');
  cpSync(join(parts, 'boot'), join(root, 'boot'), { recursive: true });
  cpSync(join(import.meta.dirname, 'guest/init'), join(root, 'init'));
  chmodSync(join(root, 'init'), 0o755);
  for (const name of ['bin', 'sbin', 'lib', 'lib64']) symlinkSync(`usr/${name}`, join(root, name));
  await run('sh', ['-c', 'find . | boot/busybox cpio -o -H newc >../initrd'], { cwd: root });

  const node = realpathSync(process.execPath);
  const share = (tag, path, access = ',readonly=on') => [
    '-virtfs',
    `local,path=${path.replaceAll(',', ',,')},mount_tag=${tag},security_model=none,multidevs=remap${access}`,
  ];
  const options = [
    ...'-accel tcg -cpu qemu64,+rdrand -m 1024 -nodefaults -nic none -display none -no-reboot'.split(' '),
    // Its clock counts its instructions, so a busy host does not make its timers run out.
    ...['-icount', 'shift=1'],
    ...['-serial', `file:${join(folder, 'console')}`],
    ...['-kernel', join(parts, 'kernel'), '-initrd', join(folder, 'initrd')],
    ...['-append', `console=ttyS0 panic=-1 ${QUICK_BOOT} NODE=/node/${basename(node)}`],
    ...share('usr', '/usr'),
    ...share('node', dirname(node)),
    ...share('project', ROOT),
    ...share('job', folder, ''),
  ];
  const trouble = await run('qemu-system-x86_64', options, { timeout, killSignal: 'SIGKILL' }).then(
    () => '',
    (error) => (error.killed ? 'The guest did not finish in time.' : error.message),
  );
  const shown = existsSync(join(folder, 'console')) ? readFileSync(join(folder, 'console'), 'utf8') : '';
  return shown.replaceAll('\r', '') + trouble;
}

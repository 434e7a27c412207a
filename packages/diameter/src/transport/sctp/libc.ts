import { createRequire } from 'node:module';
import { getSystemErrorMap } from 'node:util';
import type Koffi from 'koffi';

/** This machine cannot do SCTP, whatever the address. The message is a clause that says why, and what would help. */
export class SctpUnavailable extends Error {}

/** The calls that Node lacks. Each returns -1 on failure, and `errno` then says why. */
export interface Libc {
  errno(): number;
  socket(family: number, type: number, protocol: number): number;
  setsockopt(fd: number, level: number, option: number, value: Buffer, length: number): number;
  getsockopt(fd: number, level: number, option: number, value: Buffer, length: Uint32Array): number;
  connect(fd: number, address: Buffer, length: number): number;
  getsockname(fd: number, address: Buffer, length: Uint32Array): number;
  poll(fds: Buffer, count: number, timeoutMs: number): number;
  recv(fd: number, into: Buffer, length: number, flags: number): number;
  fcntl(fd: number, command: number, argument: number): number;
  close(fd: number): number;
}

let loaded: Libc | undefined;

/** Loads koffi the first time, so that an engine without SCTP peers runs no native code of its. */
export const libc = (): Libc => (loaded ??= load());

function load(): Libc {
  // The constants and layouts in this folder are theirs.
  if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch)) {
    throw new SctpUnavailable('SCTP needs Linux on x86-64 or arm64');
  }
  let koffi: typeof Koffi;
  try {
    // Out of the bundler's sight. Whatever bundles this must have koffi among its own dependencies.
    koffi = createRequire(import.meta.url)('koffi') as typeof Koffi;
  } catch {
    throw new SctpUnavailable('SCTP needs the optional npm package koffi, which is missing or does not load here');
  }
  const library = koffi.load(null);
  return {
    errno: () => koffi.errno(),
    socket: library.func('int socket(int, int, int)'),
    setsockopt: library.func('int setsockopt(int, int, int, void *, unsigned int)'),
    getsockopt: library.func('int getsockopt(int, int, int, void *, void *)'),
    connect: library.func('int connect(int, void *, unsigned int)'),
    getsockname: library.func('int getsockname(int, void *, void *)'),
    poll: library.func('int poll(void *, unsigned long, int)'),
    recv: library.func('long recv(int, void *, size_t, int)'),
    fcntl: library.func('int fcntl(int, int, int)'),
    close: library.func('int close(int)'),
  };
}

/** Worded as Node words its own. */
export function systemError(call: string, errno = libc().errno()): NodeJS.ErrnoException {
  const [code] = getSystemErrorMap().get(-errno) ?? [`error ${errno}`];
  return Object.assign(new Error(`${call} ${code}`), { code });
}

/** Passes on what a call returned, or throws why it failed. */
export function checked(call: string, result: number): number {
  if (result < 0) throw systemError(call);
  return result;
}

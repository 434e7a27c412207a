import { constants } from 'node:os';
import { familyOf, fromSockaddrs, SOCK_CLOEXEC, toSockaddr } from './addresses';
import { checked, libc, SctpUnavailable, systemError } from './libc';

const SOCK_STREAM = 1;
const SOCK_NONBLOCK = 0x800;
const IPPROTO_SCTP = 132;
const ESOCKTNOSUPPORT = 94;
const F_DUPFD_CLOEXEC = 1030;
const POLLOUT = 4;
const SPP_HB_ENABLE = 1;

type Option = readonly [level: number, name: number];

const SO_REUSEADDR: Option = [1, 2];
const SO_ERROR: Option = [1, 4];
const SO_SNDBUF: Option = [1, 7];
const SO_RCVBUF: Option = [1, 8];
const SO_SNDBUFFORCE: Option = [1, 32];
const SO_RCVBUFFORCE: Option = [1, 33];
const SCTP_RTOINFO: Option = [IPPROTO_SCTP, 0];
const SCTP_INITMSG: Option = [IPPROTO_SCTP, 2];
const SCTP_NODELAY: Option = [IPPROTO_SCTP, 3];
const SCTP_PEER_ADDR_PARAMS: Option = [IPPROTO_SCTP, 9];
const SCTP_DEFAULT_SNDINFO: Option = [IPPROTO_SCTP, 34];
const SCTP_BINDX_ADD: Option = [IPPROTO_SCTP, 100];
const SCTP_GET_LOCAL_ADDRS: Option = [IPPROTO_SCTP, 109];
const SCTP_CONNECTX: Option = [IPPROTO_SCTP, 110];
const SCTP_ASCONF_SUPPORTED: Option = [IPPROTO_SCTP, 128];

/** Diameter in clear (RFC 6733 §2.1.1). */
const PPID = 46;
/** Each way. The kernel would let any stranger have it keep the state of 65,535. */
const STREAMS = 64;
/**
 * One time-out moves traffic to another path, and the kernel's own, from 1 s to 60 s, would outlast a request.
 * The least is well above the 200 ms for which a peer may hold back a SACK.
 */
const RTO_MS = { initial: 500, min: 400, max: 1500 };
const HEARTBEAT_MS = 1000;
/** The kernel doubles it, for its own bookkeeping. */
const BUFFER_BYTES = 256 * 1024;
const MAX_LOCAL_ADDRESSES = 1024;

const int32s = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);

function trySet(fd: number, [level, name]: Option, value: Buffer): number {
  return libc().setsockopt(fd, level, name, value, value.length);
}

function set(fd: number, option: Option, value: Buffer): void {
  checked(`setsockopt ${option.join('/')}`, trySet(fd, option, value));
}

function get(fd: number, [level, name]: Option, length: number): Buffer {
  const value = Buffer.alloc(length);
  checked(`getsockopt ${level}/${name}`, libc().getsockopt(fd, level, name, value, Uint32Array.of(length)));
  return value;
}

/** A one-to-one SCTP socket, set up for Diameter and bound to these addresses. Accepted ones inherit all of that. */
export function openDescriptor(addresses: readonly string[], port: number, maxMessageBytes: number): number {
  const fd = libc().socket(familyOf(addresses), SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, IPPROTO_SCTP);
  if (fd < 0) {
    const errno = libc().errno();
    if (errno !== constants.errno.EPROTONOSUPPORT && errno !== ESOCKTNOSUPPORT) throw systemError('socket', errno);
    throw new SctpUnavailable("this machine's kernel has no SCTP (as root, `modprobe sctp` may load it)");
  }
  try {
    makeRoom(fd, maxMessageBytes);
    tune(fd);
    // So that a restarted engine has its port while the last one's associations shut down.
    if (port !== 0) set(fd, SO_REUSEADDR, int32s(1));
    checked('bind', trySet(fd, SCTP_BINDX_ADD, Buffer.concat(addresses.map((address) => toSockaddr(address, port)))));
    return fd;
  } catch (error) {
    libc().close(fd);
    throw error;
  }
}

/** The kernel takes a message whole or not at all, so the send buffer must hold the longest. */
function makeRoom(fd: number, maxMessageBytes: number): void {
  const wanted = int32s(Math.max(BUFFER_BYTES, maxMessageBytes));
  if (trySet(fd, SO_SNDBUFFORCE, wanted) < 0) set(fd, SO_SNDBUF, wanted);
  if (trySet(fd, SO_RCVBUFFORCE, wanted) < 0) set(fd, SO_RCVBUF, wanted);
  const room = get(fd, SO_SNDBUF, 4).readInt32LE();
  if (room >= maxMessageBytes) return;
  throw new SctpUnavailable(
    `the kernel lets this user send SCTP messages of at most ${room} bytes ` +
      `(lower --max-message-bytes to that, or raise net.core.wmem_max to ${maxMessageBytes})`,
  );
}

function tune(fd: number): void {
  set(fd, SCTP_NODELAY, int32s(1));
  set(fd, SCTP_RTOINFO, int32s(0, RTO_MS.initial, RTO_MS.max, RTO_MS.min));
  set(fd, SCTP_INITMSG, Buffer.from(Uint16Array.of(STREAMS, STREAMS, 0, RTO_MS.max).buffer));

  const sending = Buffer.alloc(16);
  // The kernel copies it to the wire as it is.
  sending.writeUInt32BE(PPID, 4);
  set(fd, SCTP_DEFAULT_SNDINFO, sending);

  const paths = Buffer.alloc(156);
  paths.writeUInt32LE(HEARTBEAT_MS, 132);
  paths.writeUInt32LE(SPP_HB_ENABLE, 146);
  set(fd, SCTP_PEER_ADDR_PARAMS, paths);

  // With RFC 5061 a caller could make a claimed address its primary one. Before Linux 5.4 only a sysctl decides.
  trySet(fd, SCTP_ASCONF_SUPPORTED, int32s(0, 0));
}

/** Sends an INIT to the first address, and to the others in turn while none answers. */
export function startConnecting(fd: number, addresses: readonly string[], port: number): void {
  const result = trySet(fd, SCTP_CONNECTX, Buffer.concat(addresses.map((address) => toSockaddr(address, port))));
  if (result < 0 && libc().errno() !== constants.errno.EINPROGRESS) throw systemError('connect');
}

/** Throws if the attempt has failed. */
export function hasConnected(fd: number): boolean {
  if (libc().poll(int32s(fd, POLLOUT), 1, 0) <= 0) return false;
  const errno = get(fd, SO_ERROR, 4).readInt32LE();
  if (errno !== 0) throw systemError('connect', errno);
  return true;
}

export function localAddressesOf(fd: number): string[] {
  const list = get(fd, SCTP_GET_LOCAL_ADDRS, 8 + MAX_LOCAL_ADDRESSES * 28);
  return fromSockaddrs(list.subarray(8), list.readUInt32LE(4));
}

export const duplicate = (fd: number): number => checked('fcntl', libc().fcntl(fd, F_DUPFD_CLOEXEC, 3));

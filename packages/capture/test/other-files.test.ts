import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { NotACapture } from '../src/reading';
import { join, u16, u32 } from './packets';
import { read, request } from './read';

const hex = (text) => join(Buffer.from(text, 'hex'), Buffer.alloc(600));
const refusalOf = (file) => read(Buffer.from(file), 7).catch((error) => error);

test.for([
  ['text', 'Hello.\n', 'choose a pcap'],
  ['text', 'Grüße\n'.repeat(200), 'choose a pcap'],
  ['text', Buffer.from('\ufeffNo. Time Source', 'utf16le'), 'choose a pcap'],
  ['text', '[12:00:01] started', 'choose a pcap'],
  ['JSON', '[\n  {"_index": "packets"}]', 'choose a pcap'],
  ['JSON', '\ufeff{"format": 1}', 'choose a pcap'],
  ['XML or HTML', '<!DOCTYPE html>', 'choose a pcap'],
  ['a hex dump', `${request(1).toString('hex')}\n`, 'text2pcap'],
  ['a hex dump', '0000  02 00 00 00 00 01 02 00  00 00 00 01 08 00 45 00   ..............E.', 'text2pcap'],
  ['a hex dump', '00000000: d4c3 b2a1 0200 0400 0000 0000 0000 0000  ....', 'text2pcap'],
  ['a zip archive', hex('504b0304'), 'unpack it'],
  ['an xz file', hex('fd377a585a00'), 'unpack it'],
  ['a zstd file', hex('28b52ffd'), 'unpack it'],
  ['a bzip2 file', 'BZh91AY&SY', 'unpack it'],
  ['a tar archive', join('a.pcap', Buffer.alloc(251), 'ustar', Buffer.alloc(800)), 'unpack it'],
  ['a PDF document', '%PDF-1.7\n', 'choose a pcap'],
  ['a snoop capture', 'snoop\0\0\0\0\0\0\x02', 'editcap'],
  ['a NetMon capture', 'GMBU\0\x02', 'editcap'],
  ['an ERF capture', join(u32(0), u32(1.7e9).reverse(), [2, 4], u16(80), u16(0), u16(60), Buffer.alloc(64)), 'editcap'],
  ['an ERF capture', join(Buffer.alloc(8), [0x9b, 4], u16(128), u16(0), u16(104), Buffer.alloc(112)), 'editcap'],
  ['a bare Diameter message', request(1), 'text2pcap'],
  ['data of an unknown kind', Buffer.alloc(5000), 'choose a pcap'],
])('%s is named, with what to do (%#)', async ([kind, file, advice]) => {
  for (const [bytes, where] of [
    [file, ''],
    [gzipSync(file), ' inside gzip'],
  ]) {
    const error = await refusalOf(bytes);
    expect(error).toBeInstanceOf(NotACapture);
    expect(error.message).toMatch(new RegExp(`^This is ${kind}${where}, not pcap or pcapng; [^.]*${advice}[^.]*\\.$`));
  }
});

test.for([
  ['', 'The file is empty; choose a pcap or pcapng file, as tcpdump and Wireshark write.'],
  [gzipSync(''), 'The file is empty once unpacked; choose a pcap or pcapng file, as tcpdump and Wireshark write.'],
  [gzipSync('text').subarray(0, 6), 'The file is gzip that is cut off at its very start; copy it again.'],
  [hex('1f8b00'), 'The file is gzip that is damaged at its very start; copy it again.'],
  [Buffer.from('d4c3b2a10200', 'hex'), 'The file is cut off within its header; copy it again.'],
  [
    gzipSync(gzipSync('')),
    'This is another gzip file inside gzip, not pcap or pcapng; unpack it and use the capture inside.',
  ],
])('a file with nothing to read is refused (%#)', async ([file, message]) => {
  expect(await refusalOf(file)).toEqual(new NotACapture(message));
});

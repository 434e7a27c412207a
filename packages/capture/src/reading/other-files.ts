/** The file is no capture. Its message is one plain sentence that starts "This is …" or "The file …". */
export class NotACapture extends Error {
  override readonly name = 'NotACapture';
}

/** How much of a file's start tells its kind. */
export const TELLING_BYTES = 512;

const CHOOSE = 'choose a pcap or pcapng file, as tcpdump and Wireshark write';
const UNPACK = 'unpack it and use the capture inside';
const CONVERT = 'convert it with editcap -F pcapng';

const ERF_METADATA = 27;

type Kind = readonly [name: string, advice: string];

/** Each is matched against the file's start in hex. */
const SIGNATURES: readonly (readonly [RegExp, ...Kind])[] = [
  [/^504b0(304|506|708)/, 'a zip archive', UNPACK],
  [/^fd377a585a00/, 'an xz file', UNPACK],
  [/^28b52ffd/, 'a zstd file', UNPACK],
  [/^425a683[1-9]/, 'a bzip2 file', UNPACK],
  [/^04224d18/, 'an LZ4 file', UNPACK],
  [/^377abcaf271c/, 'a 7z archive', UNPACK],
  [/^526172211a07/, 'a RAR archive', UNPACK],
  [/^1f8b/, 'another gzip file', UNPACK],
  [/^.{514}7573746172/, 'a tar archive', UNPACK],
  [/^255044462d/, 'a PDF document', CHOOSE],
  [/^(89504e47|ffd8ff|47494638)/, 'an image', CHOOSE],
  [/^736e6f6f70000000/, 'a snoop capture', CONVERT],
  [/^(474d4255|52545353)/, 'a NetMon capture', CONVERT],
  [/^(58435000|5452534e494646)/, 'a Sniffer capture', CONVERT],
  [/^7f766572/, 'a Peek capture', CONVERT],
  [
    /^0100.{4}[048c]00001/,
    'a bare Diameter message',
    'dump it with od -Ax -tx1 and wrap that with text2pcap -T 3868,3868',
  ],
];

export function refusalOf(head: Buffer, gzipped: boolean): NotACapture {
  if (head.length === 0) return new NotACapture(`The file is empty${gzipped ? ' once unpacked' : ''}; ${CHOOSE}.`);
  const [name, advice] = kindOf(head);
  return new NotACapture(`This is ${name}${gzipped ? ' inside gzip' : ''}, not pcap or pcapng; ${advice}.`);
}

function kindOf(head: Buffer): Kind {
  const hex = head.toString('hex');
  const signed = SIGNATURES.find(([signature]) => signature.test(hex));
  if (signed) return [signed[1], signed[2]];
  const text = textOf(head);
  if (text === undefined) return isErf(head) ? ['an ERF capture', CONVERT] : ['data of an unknown kind', CHOOSE];
  if (/^\s*(\{\s*["}]|\[\s*([[{"\]]|\d+\s*[,\]]))/.test(text)) return ['JSON', CHOOSE];
  if (/^\s*<[?!a-z]/i.test(text)) return ['XML or HTML', CHOOSE];
  if (/^[ \t]*(0x)?([\da-f]{4,8}:?[ \t]+)?([\da-f]{2}[ :]{0,2}){12}/im.test(text)) {
    return ['a hex dump', 'convert it with text2pcap'];
  }
  return ['text', CHOOSE];
}

function textOf(head: Buffer): string | undefined {
  const text = head[0] === 0xff && head[1] === 0xfe ? head.toString('utf16le') : head.toString();
  const isControl = (character: string): boolean => character < ' ' && !'\t\n\f\r\x1b'.includes(character);
  return [...text].some(isControl) ? undefined : text;
}

/** ERF has no magic number. A record has a time, a type, its own length and the packet's. */
function isErf(head: Buffer): boolean {
  let records = 0;
  for (let at = 0; at + 16 <= head.length; at += head.readUInt16BE(at + 10), records++) {
    const year = 1970 + head.readUInt32LE(at + 4) / 31_557_600;
    const type = head[at + 8]! & 0x7f;
    const length = head.readUInt16BE(at + 10);
    // A record of metadata, with which a file may start, needs no time.
    if (type !== ERF_METADATA && (year < 1995 || year > 2070)) return false;
    if (type < 1 || type > ERF_METADATA || length < 16 || length > 10_000) return false;
    if (head.readUInt16BE(at + 14) > 10_000) return false;
  }
  return records > 0;
}

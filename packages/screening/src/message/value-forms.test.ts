import { isUtf8 } from 'node:buffer';
import { describe, expect, it } from 'vitest';
import { FORM_OF, hasForm } from './value-forms';

/** Between bytes that fit no text, so that reading past either end shows. */
function fits(type, data) {
  const bytes = Uint8Array.of(0, 0, 0, 0, 0, ...Buffer.from(data), 0, 0, 0, 0);
  return hasForm(FORM_OF[type], new DataView(bytes.buffer, 1), 4, bytes.length - 5);
}

describe('the form of a value', () => {
  it.each([
    ['UTF8String', 0x01, 0x7f],
    ['DiameterIdentity', 0x21, 0x7e],
  ])('%s takes just its range of single bytes, at every place', (type, least, most) => {
    const wrong = [];
    for (const filler of [least, most]) {
      for (let length = 1; length <= 9; length++) {
        for (let at = 0; at < length; at++) {
          for (let byte = 0; byte < 256; byte++) {
            const data = Buffer.alloc(length, filler).fill(byte, at, at + 1);
            if (fits(type, data) !== (byte >= least && byte <= most)) wrong.push(data.toString('hex'));
          }
        }
      }
    }
    expect(wrong).toEqual([]);
  });

  it("agrees with Node's reading of UTF-8, on every four of the bytes at which its rules change", () => {
    const edges = Buffer.from('417f808f909fa0bfc1c2dfe0edeff0f4f5f8ff', 'hex');
    const longer = (texts) => texts.flatMap((text) => [...edges].map((byte) => [...text, byte]));
    const texts = longer(longer(longer(longer([[]]))));
    expect(texts.filter((text) => fits('UTF8String', text) !== isUtf8(Buffer.from(text)))).toEqual([]);
  });

  it.each([
    ['UTF8String', ['', 'é', 'naïve 🙂'], [[0xc3], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], 'é\0']],
    ['DiameterIdentity', ['a', 'a'.repeat(255)], ['', 'a'.repeat(256), 'é.example']],
    ['DiameterURI', ['aaa://a.example', 'https://a.example/x'], ['', 'a.example', '://a', 'aaa://', 'aaa://a b']],
    [
      'Address',
      [[0, 1, 192, 0, 2, 1], [0, 2, ...Buffer.alloc(16)], '\0\x08447700900123'],
      [
        [],
        [0, 1],
        [192, 0, 2, 1],
        [0, 1, 1, 2, 3, 4, 5],
        [1, 1, 1, 2, 3, 4],
        '\0\x08',
        '\0\x0844x',
        `\0\x08${'1'.repeat(16)}`,
      ],
    ],
    ['Time', ['1234'], ['', '123', '12345678']],
    ['Float64', ['12345678'], ['1234']],
    ['OctetString', ['', [0, 255]], []],
  ])('%s', (type, good, bad) => {
    expect(good.filter((data) => !fits(type, data))).toEqual([]);
    expect(bad.filter((data) => fits(type, data))).toEqual([]);
  });
});

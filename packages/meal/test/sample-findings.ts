export const START = Date.parse('2026-03-01T10:00:00Z');

const ULR = {
  time: '2026-03-01T10:00:00.250Z',
  countermeasure: 'TimeDistChk',
  action: 'rejected',
  reason: 'It is in no field',
  peer: 'ipx_a',
  request: true,
  applicationId: 16777251,
  commandCode: 316,
  sessionId: 'mme.partner.example;1;2',
  originHost: 'mme.partner.example',
  originRealm: 'partner.example',
  destinationHost: 'hss.home.example',
  destinationRealm: 'home.example',
  roamerType: 'outbound',
};

/** What the files in `format-1` were written from. */
export const FINDINGS = [
  ULR,
  { ...ULR, countermeasure: 'SesIdValChk', action: 'dropped', roamerType: 'inbound', sessionId: '=é,"a"\r\nb' },
  { ...ULR, countermeasure: 'AVPInstChk', action: 'detected', request: false, destinationHost: null, roamerType: null },
];

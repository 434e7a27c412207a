// What docs/relay.md promises of one message, written apart from the relay.
import { Application, avp, Command, HeaderFlag } from '@roamwall/diameter';
import { must } from '../case';
import { framed, named, readMessage, writeAvp } from '../inputs/avp-tree';
import { LIMITS } from './bench';
import { CONFIG } from './policy';

const { Origin_Host, Origin_Realm } = CONFIG.tables.Local_Node;

const textsOf = ({ avps }, name) => named(avps, name).map(({ data }) => data.toString('latin1'));
const bare = (one) => writeAvp({ ...one, members: undefined, padding: undefined }).toString('hex');

export const isPeerMessage = ({ applicationId, commandCode }) =>
  applicationId === Application.Base && [Command.CER, Command.DWR, Command.DPR].includes(commandCode);

export const isSound = (bytes) =>
  readMessage(bytes).rest.length === 0 && bytes.length % 4 === 0 && bytes.length <= LIMITS.maxMessageBytes;

export function withHopByHop(bytes, hopByHop) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32BE(hopByHop, 12);
  return copy;
}

/** The Result-Code that a request gets before it is screened, if any. */
export function codeDueTo(bytes, senderHost) {
  const request = readMessage(bytes);
  const own = isPeerMessage(request);
  if (own && isSound(bytes) && !(request.flags & HeaderFlag.Error)) return 2001;
  if (bytes.length + avp('Route-Record', senderHost).length > LIMITS.maxMessageBytes) return 5015;
  if (!own && !(request.flags & HeaderFlag.Proxiable)) return 3007;
  if (request.flags & HeaderFlag.Error) return 3008;
  if (request.rest.length > 0) return 5014;
  if (bytes.length % 4 !== 0) return 5015;
  if (['Origin-Host', 'Origin-Realm', 'Destination-Realm'].some((name) => !named(request.avps, name)[0])) return 5005;
  return textsOf(request, 'Route-Record').some((host) => host.toLowerCase() === Origin_Host) ? 3005 : undefined;
}

export function checkRelayedRequest(relayed, request, senderHost, failedOver) {
  const expected = framed(Buffer.concat([request, avp('Route-Record', senderHost)]));
  if (failedOver) expected[4] |= HeaderFlag.Retransmitted;
  must(withHopByHop(relayed, 0).equals(withHopByHop(expected, 0)), 'A relayed request is altered', relayed);
}

/** Gives the answer's code. */
export function checkOwnAnswer(bytes, requestBytes) {
  const [answer, request] = [bytes, requestBytes].map(readMessage);
  const hold = (holds, what) => must(holds, `An answer of our own ${what}`, bytes);
  hold(isSound(bytes), 'is malformed or too long');
  for (const field of ['commandCode', 'applicationId', 'hopByHop', 'endToEnd'])
    hold(answer[field] === request[field], `has another ${field}`);
  hold(
    `${textsOf(answer, 'Origin-Host')} ${textsOf(answer, 'Origin-Realm')}` === `${Origin_Host} ${Origin_Realm}`,
    'has another origin',
  );

  const plain = named(answer.avps, 'Result-Code');
  const experimental = named(answer.avps, 'Experimental-Result');
  hold(plain.length + experimental.length === 1, 'has not one result');
  const code = (plain[0] ?? named(experimental[0].members, 'Experimental-Result-Code')[0]).data.readUInt32BE();
  const isError = plain.length === 1 && Math.floor(code / 1000) === 3;
  hold(answer.flags === ((request.flags & HeaderFlag.Proxiable) | (isError ? HeaderFlag.Error : 0)), 'has wrong flags');
  const stateless = named(answer.avps, 'Auth-Session-State')[0]?.data.readUInt32BE() === 1;
  hold(stateless === (request.applicationId === Application.S6a && !isError), 'has the wrong Auth-Session-State');
  hold(
    named(answer.avps, 'Failed-AVP').every(
      ({ data }) => readMessage(framed(Buffer.concat([Buffer.alloc(20), data]))).rest.length === 0,
    ),
    'has a broken Failed-AVP',
  );

  // What would make the answer too long is left out.
  if (requestBytes.length > LIMITS.maxMessageBytes - 1000) return code;
  const [sessionId] = named(request.avps, 'Session-Id');
  hold(!sessionId || bare(answer.avps[0]) === bare(sessionId), 'does not start with the Session-Id');
  const proxies = [answer, request].map(({ avps }) => named(avps, 'Proxy-Info').map(bare).join());
  hold(proxies[0] === proxies[1], 'does not copy Proxy-Info');
  return code;
}

import { randomInt } from 'node:crypto';
import { SESSION_ID } from '../base-avps';
import { ABSENT, avp, canonicalName, encodeMessage, HEADER_LENGTH, HeaderFlag, type MessageView } from '../codec';
import { Application, avpNamed, Command, ResultCode } from '../dictionary';
import type { Connection } from '../transport/connection';

/** What one of the node's own answers says. */
export interface Result {
  readonly code: number;
  /** Makes it an Experimental-Result. */
  readonly vendorId?: number;
  readonly errorMessage?: string;
  readonly failedAvp?: Buffer;
}

export const SUCCESS: Result = { code: ResultCode.Success };

export const DisconnectCause = { Rebooting: 0, Busy: 1, DoNotWantToTalkToYou: 2 } as const;

const PROXY_INFO = avpNamed('Proxy-Info');
const NO_STATE_MAINTAINED = avp('Auth-Session-State', 1);

/** Writes the messages that the node sends in its own name. */
export class LocalNode {
  /** In lower case, for comparing. */
  readonly identity: string;
  private readonly origin: Buffer;
  /** A flood is given the same few results again and again. */
  private readonly s6aBodies = new WeakMap<Result, Buffer>();
  private readonly otherBodies = new WeakMap<Result, Buffer>();
  // RFC 6733 §3: the low 12 bits of the time above 20 random ones, so that a restart repeats none.
  private endToEnd = (Math.floor(Date.now() / 1000) << 20) | randomInt(1 << 20);

  constructor(
    readonly originHost: string,
    readonly originRealm: string,
    private readonly maxMessageBytes: number,
  ) {
    this.identity = canonicalName(originHost);
    this.origin = Buffer.concat([avp('Origin-Host', originHost), avp('Origin-Realm', originRealm)]);
  }

  sendCer(connection: Connection): void {
    this.sendRequest(connection, Command.CER, capabilities(connection));
  }

  sendDwr(connection: Connection): void {
    this.sendRequest(connection, Command.DWR, []);
  }

  sendDpr(connection: Connection, cause: number): void {
    this.sendRequest(connection, Command.DPR, [avp('Disconnect-Cause', cause)]);
  }

  cea(connection: Connection, cer: MessageView, result: Result): Buffer {
    return this.answer(cer, result, cer.hopByHop, capabilities(connection));
  }

  answer(request: MessageView, result: Result, hopByHop = request.hopByHop, more?: Buffer[]): Buffer {
    const { commandCode, applicationId, endToEnd } = request;
    const flags = (request.flags & HeaderFlag.Proxiable) | (isProtocolError(result) ? HeaderFlag.Error : 0);
    const isS6a = applicationId === Application.S6a;
    const body = more ? this.bodyOf(result, isS6a, more) : this.keptBodyOf(result, isS6a);
    const avps = [body];

    // What is copied from an overlong request must not make an overlong answer.
    let room = this.maxMessageBytes - HEADER_LENGTH - body.length;
    const sessionId = request.find(SESSION_ID);
    for (const position of [...(sessionId === ABSENT ? [] : [sessionId]), ...request.findAll(PROXY_INFO)]) {
      const copy = request.copyAt(position);
      if (copy.length > room) continue;
      room -= copy.length;
      if (position === sessionId) avps.unshift(copy);
      else avps.push(copy);
    }
    return encodeMessage({ flags, commandCode, applicationId, hopByHop, endToEnd }, avps);
  }

  private keptBodyOf(result: Result, isS6a: boolean): Buffer {
    const kept = isS6a ? this.s6aBodies : this.otherBodies;
    let body = kept.get(result);
    if (!body) kept.set(result, (body = this.bodyOf(result, isS6a, [])));
    return body;
  }

  private bodyOf(result: Result, isS6a: boolean, more: Buffer[]): Buffer {
    const avps = [resultAvp(result)];
    if (isS6a && !isProtocolError(result)) avps.push(NO_STATE_MAINTAINED);
    avps.push(this.origin, ...more);
    if (result.errorMessage !== undefined) avps.push(avp('Error-Message', result.errorMessage));
    if (result.failedAvp) avps.push(avp('Failed-AVP', [result.failedAvp]));
    return Buffer.concat(avps);
  }

  private sendRequest(connection: Connection, commandCode: number, avps: Buffer[]): void {
    this.endToEnd = (this.endToEnd + 1) >>> 0;
    const header = {
      flags: HeaderFlag.Request,
      commandCode,
      applicationId: Application.Base,
      hopByHop: connection.nextHopByHop() >>> 0,
      endToEnd: this.endToEnd,
    };
    connection.outbox.send(encodeMessage(header, [this.origin, ...avps]));
  }
}

const isProtocolError = ({ code, vendorId }: Result): boolean => vendorId === undefined && code >= 3000 && code < 4000;

const resultAvp = ({ code, vendorId }: Result): Buffer =>
  vendorId === undefined
    ? avp('Result-Code', code)
    : avp('Experimental-Result', [avp('Vendor-Id', vendorId), avp('Experimental-Result-Code', code)]);

const capabilities = (connection: Connection): Buffer[] => [
  ...connection.channel.localAddresses.map((address) => avp('Host-IP-Address', address)),
  // Zero says that the field is to be ignored: Roamwall has no enterprise number.
  avp('Vendor-Id', 0),
  avp('Product-Name', 'Roamwall'),
  avp('Auth-Application-Id', Application.Relay),
];

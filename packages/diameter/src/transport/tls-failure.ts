/** A TLS handshake that did not end in a trusted certificate. The message says why, in plain words. */
export class HandshakeFailure extends Error {}

const UNTRUSTED = 'its certificate is not signed by a CA of --tls-ca';
const CLOSED = 'it closed the connection during the TLS handshake';
const NOT_TLS = 'it does not speak TLS';
const OLD_VERSION = 'it speaks neither TLS 1.2 nor 1.3';
const OUR_CERTIFICATE = 'it does not accept our certificate';

/** By OpenSSL's code, without the prefixes that differ from one of its releases to the next. */
const CAUSES: Record<string, string> = {
  DEPTH_ZERO_SELF_SIGNED_CERT: 'its certificate is self-signed, and is not in --tls-ca',
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  CERT_SIGNATURE_FAILURE: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: `${UNTRUSTED}, or it does not send its intermediate certificates`,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: `${UNTRUSTED}, or it does not send all its intermediate certificates`,
  UNABLE_TO_GET_ISSUER_CERT: '--tls-ca has the intermediate CA of its certificate, but not the root above that',
  CERT_HAS_EXPIRED: "its certificate or a CA's above it has expired",
  CERT_NOT_YET_VALID: "its certificate or a CA's above it is not valid yet, by the clock of this machine",
  INVALID_PURPOSE: 'the key usage in its chain does not allow this; a caller needs clientAuth, a listener serverAuth',
  ECONNRESET: CLOSED,
  EPIPE: CLOSED,
  WRONG_VERSION_NUMBER: NOT_TLS,
  PACKET_LENGTH_TOO_LONG: NOT_TLS,
  HTTP_REQUEST: NOT_TLS,
  UNKNOWN_PROTOCOL: NOT_TLS,
  UNSUPPORTED_PROTOCOL: OLD_VERSION,
  VERSION_TOO_LOW: OLD_VERSION,
  NO_SHARED_CIPHER: 'it offers no cipher suite that we accept',
  ALERT_PROTOCOL_VERSION: OLD_VERSION,
  ALERT_HANDSHAKE_FAILURE: 'it accepts none of our cipher suites, or not our certificate',
  ALERT_UNKNOWN_CA: 'it does not trust the CA of our certificate',
  ALERT_CERTIFICATE_EXPIRED: 'it says that our certificate has expired',
  ALERT_CERTIFICATE_REVOKED: 'it says that our certificate is revoked',
  ALERT_BAD_CERTIFICATE: OUR_CERTIFICATE,
  ALERT_UNSUPPORTED_CERTIFICATE: OUR_CERTIFICATE,
  ALERT_CERTIFICATE_UNKNOWN: OUR_CERTIFICATE,
  ALERT_CERTIFICATE_REQUIRED: OUR_CERTIFICATE,
};

/** For an error of a TLS socket, or the code for which a certificate was not trusted. */
export function explainTls(error: (Error & { code?: string; reason?: string }) | string): string {
  const code = typeof error === 'string' ? error : (error.code ?? '');
  const known = CAUSES[code.replace(/^ERR_SSL_((TLSV1|SSL)\w*?_|SSL\/TLS_)?/, '')];
  return (
    known ?? (typeof error === 'string' ? `its certificate is not valid (${code})` : (error.reason ?? error.message))
  );
}

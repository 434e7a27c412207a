import { SEVERITIES } from '@roamwall/meal/alarms';
import { z } from 'zod';
import { lineOfText, wholeNumber } from '../../server/inputs';

export const MAX_OUTLETS = 20;

export const FACILITIES = {
  ...{ user: 1, daemon: 3, auth: 4, authpriv: 10 },
  ...{ local0: 16, local1: 17, local2: 18, local3: 19, local4: 20, local5: 21, local6: 22, local7: 23 },
};
export const AUTH_PROTOCOLS = ['SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'] as const;
export const PRIV_PROTOCOLS = ['AES-128', 'AES-256'] as const;

const HOST_NAME = /^(?![\d.]+$)\w[\w-]{0,62}(\.\w[\w-]{0,62})*\.?$/;
const host = z
  .string()
  .trim()
  .refine(
    (text) =>
      (text.length <= 253 && HOST_NAME.test(text)) ||
      z.ipv4().safeParse(text).success ||
      z.ipv6().safeParse(text).success,
    'Give a host name or an IP address, without a scheme, a port or brackets.',
  );
const port = wholeNumber(1, 65535);

const url = lineOfText(2000)
  .refine((text) => /^https?:\/\//i.test(text) && URL.canParse(text), {
    message: 'Give a URL that starts with https:// or http://.',
    abort: true,
  })
  .refine((text) => new URL(text).port !== '0', 'The port must be from 1 to 65535.')
  .refine(
    (text) => !new URL(text).username && !new URL(text).password,
    'Leave the user and the password out of the URL, which is no secret. Use a bearer token or a signature.',
  );

const pem = z
  .string()
  .trim()
  .max(65_536, 'Use at most 65,536 characters.')
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'Paste it in PEM form, which is text.');
const ca = pem.nullable().default(null).describe('In PEM form. Trusted in place of the public authorities');

const minimumSeverity = z.enum(SEVERITIES).default('warning');

const syslogFields = {
  host,
  port,
  transport: z.enum(['udp', 'tcp', 'tls']),
  facility: z.enum(Object.keys(FACILITIES) as (keyof typeof FACILITIES)[]).default('local0'),
  ca,
  clientCertificate: pem.nullable().default(null).describe('In PEM form, with its chain'),
};

export const settingsSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({
      kind: z.literal('webhook'),
      url,
      authentication: z.enum(['none', 'signature', 'bearer']).default('none'),
      timeoutSeconds: wholeNumber(1, 30).default(10),
      ca,
      minimumSeverity,
    }),
    z.strictObject({ kind: z.literal('syslog'), ...syslogFields, minimumSeverity }),
    z.strictObject({
      kind: z.literal('snmp'),
      host,
      port,
      version: z.enum(['2c', '3']),
      user: z
        .string()
        .regex(/^[!-~]{1,32}$/, 'Use 1 to 32 ASCII characters, without spaces.')
        .nullable()
        .default(null)
        .describe('For version 3'),
      authProtocol: z.enum(AUTH_PROTOCOLS).default('SHA-256'),
      privProtocol: z.enum(PRIV_PROTOCOLS).default('AES-128'),
      minimumSeverity,
    }),
    z.strictObject({
      kind: z.literal('siem'),
      ...syslogFields,
      format: z.enum(['json', 'cef']).default('json'),
      maskSubscribers: z.boolean().default(true),
    }),
  ],
  'The kind must be webhook, syslog, snmp or siem.',
);
export type Settings = z.infer<typeof settingsSchema>;
export type Kind = Settings['kind'];
export type SettingsOf<Chosen extends Kind> = Extract<Settings, { kind: Chosen }>;

const password = (least: number, most: number) =>
  z.string().regex(new RegExp(`^[ -~]{${least},${most}}$`), `Use ${least} to ${most} printable ASCII characters.`);

export const secretsSchema = z
  .strictObject({
    signingKey: password(16, 256),
    bearerToken: z.string().regex(/^[!-~]{1,4096}$/, 'Use 1 to 4,096 ASCII characters, without spaces or "Bearer".'),
    clientKey: pem,
    community: password(1, 64),
    authPassword: password(8, 128),
    privPassword: password(8, 128),
  })
  .partial();
export type Secrets = z.infer<typeof secretsSchema>;
export type SecretName = keyof Secrets;

export const outletName = lineOfText(64).min(1, 'Give the outlet a name.');

export const ENTERPRISES = '1.3.6.1.4.1';
/** Under the enterprise number that RFC 5612 sets aside for examples. */
export const EXAMPLE_MIB_ROOT = `${ENTERPRISES}.32473.1`;

export const mibRootSchema = z
  .string()
  .trim()
  .overwrite((text) => text.replace(/^\./, ''))
  .regex(
    /^1\.3\.6\.1\.4\.1(\.(0|[1-9]\d{0,8})){0,19}\.[1-9]\d{0,8}$/,
    `Give ${ENTERPRISES} and then 1 to 20 numbers of up to 9 digits, the last not 0, such as ${EXAMPLE_MIB_ROOT}.`,
  );

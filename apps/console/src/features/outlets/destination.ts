import type { SecretName, Settings } from './schemas';

const hostAndPort = ({ host, port }: { host: string; port: number }): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;

/** Fit for alarms and the audit log, which anyone may read: some webhooks keep a token in their path. */
export const receiverOf = (settings: Settings): string =>
  settings.kind === 'webhook' ? new URL(settings.url).origin : hostAndPort(settings);

/** All that decides who is handed a secret. */
function destinationOf(settings: Settings) {
  if (settings.kind === 'webhook') return [settings.url, settings.ca];
  if (settings.kind === 'snmp') return [settings.host, settings.port, settings.version, settings.user];
  return [settings.host, settings.port, settings.transport, settings.ca];
}

export const isSameDestination = (one: Settings, other: Settings): boolean =>
  JSON.stringify(destinationOf(one)) === JSON.stringify(destinationOf(other));

export function secretsNeededBy(settings: Settings): SecretName[] {
  switch (settings.kind) {
    case 'webhook':
      if (settings.authentication === 'none') return [];
      return [settings.authentication === 'bearer' ? 'bearerToken' : 'signingKey'];
    case 'snmp':
      return settings.version === '3' ? ['authPassword', 'privPassword'] : ['community'];
    default:
      return settings.clientCertificate ? ['clientKey'] : [];
  }
}

export function usesTls(settings: Settings): boolean {
  if (settings.kind === 'webhook') return /^https:/i.test(settings.url);
  return settings.kind !== 'snmp' && settings.transport === 'tls';
}

export const usesUdp = (settings: Settings): boolean =>
  settings.kind === 'snmp' || (settings.kind !== 'webhook' && settings.transport === 'udp');

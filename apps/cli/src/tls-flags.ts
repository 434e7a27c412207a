import type { Endpoint } from '@roamwall/diameter/endpoint';
import type { EngineOptions } from '@roamwall/engine';
import type { Command } from 'commander';
import { wholeNumber } from './flag-values';
import { path } from './flags';

interface TlsFlags {
  listen: Endpoint[];
  tlsCert?: string;
  tlsKey?: string;
  tlsCa?: string;
  tlsWarnDays: number;
}

export const addTlsFlags = (command: Command): Command =>
  command
    .option('--tls-cert <file>', "the engine's PEM certificate and its chain, for Diameter over TLS", path)
    .option('--tls-key <file>', "that certificate's private key, in PEM", path)
    .option('--tls-ca <file>', "the PEM certificates of the CAs that sign the peers' certificates", path)
    .option('--tls-warn-days <n>', 'raise an alarm this long before a certificate expires', wholeNumber(0, 3650), 30);

export function tlsOf(command: Command): EngineOptions['tls'] {
  const { tlsCert: cert, tlsKey: key, tlsCa: ca, tlsWarnDays: warnDays, listen } = command.opts<TlsFlags>();
  if (cert && key && ca) return { cert, key, ca, warnDays };
  if (cert || key || ca) command.error('error: give all of --tls-cert, --tls-key and --tls-ca, or none.');
  if (listen.some(({ transport }) => transport === 'tls')) {
    command.error('error: --listen tls:// needs --tls-cert, --tls-key and --tls-ca.');
  }
  return undefined;
}

import type { CertificateKeeper } from '../tls/certificate-keeper';
import { gauge, type Family } from './exposition';

export const tlsMetrics = (keeper: CertificateKeeper): Family[] => [
  gauge('roamwall_certificate_expiry_timestamp_seconds', 'When a certificate that is in use expires.', () =>
    keeper.certificates.map(({ holder, name, expiresAt }) => [{ holder, name }, Date.parse(expiresAt) / 1000]),
  ),
  gauge('roamwall_tls_files_refused', 'Whether a TLS file is bad, and its last good content is in force.', () =>
    Number(keeper.health.refused !== null),
  ),
];

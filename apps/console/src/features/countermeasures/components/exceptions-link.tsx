import type { CountermeasureName } from '@roamwall/policy';
import { counted, formatCount } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { Link } from '../../../components/link';
import { hasExpired } from '../../tables/components/expiry';
import type { StoredRow } from '../../tables/components/use-rows';
import type { Version } from '../../versions/components/use-versions';

interface ExceptionsLinkProps {
  version: Version;
  name: CountermeasureName;
  /** Of every countermeasure. */
  exceptions: StoredRow[];
}

export function ExceptionsLink({ version, name, exceptions }: ExceptionsLinkProps) {
  const own = exceptions.filter(({ values }) => values.Countermeasure_Type === name);
  const expired = own.filter(({ values }) => hasExpired(values.Expires_At)).length;
  if (own.length === 0) return null;
  return (
    <span className="block text-xs">
      <Link href={hrefOf('/tables/Exceptions', { version: version.name, q: name })} className="link">
        {counted(own.length, 'exception')}
      </Link>
      {expired > 0 && <span className="block text-warn">{formatCount(expired)} expired</span>}
    </span>
  );
}

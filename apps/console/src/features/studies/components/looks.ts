import type { Change, Verdict } from '@roamwall/link';
import { Ban, Check, Shuffle, Unlock } from 'lucide-react';
import { counted } from '../../../client/numbers';
import type { BadgeLook } from '../../../components/badge';
import { ACTIONS } from '../../findings/components/actions';
import type { Summary } from '../schemas';

export type Cause = Summary['partners'][number]['causes'][number];

export const VERDICTS: Record<Verdict, BadgeLook> = {
  passed: { tone: 'neutral', icon: Check, label: 'Passed' },
  ...ACTIONS,
};

export const CHANGES: Record<Change, BadgeLook> = {
  stopped: { tone: 'bad', icon: Ban, label: 'Newly stopped' },
  released: { tone: 'warn', icon: Unlock, label: 'No longer stopped' },
  other: { tone: 'neutral', icon: Shuffle, label: 'Flagged differently' },
};

export const subscribersIn = ({ subscribers: { count, exact } }: Pick<Cause, 'subscribers'>) =>
  `${exact ? '' : 'about '}${counted(count, 'subscriber')}`;

export const partnerName = (realm: string | null) => realm ?? 'Other realms';

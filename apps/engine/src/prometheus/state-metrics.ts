import { gauge, type Family } from './exposition';
import type { StateKeeper } from '../state/state-keeper';

/** Only an engine with the built-in store has these. */
export const stateMetrics = (keeper: StateKeeper): Family[] => [
  gauge('roamwall_store_file_bytes', "The size of the state store's files.", () => keeper.health.bytes),
  gauge('roamwall_store_unsaved', 'Whether the state store cannot be saved.', () =>
    Number(keeper.health.unsaved !== null),
  ),
  gauge('roamwall_store_damaged', 'Whether a start in the last hour found the saved state damaged.', () =>
    Number(keeper.health.damage !== null),
  ),
];

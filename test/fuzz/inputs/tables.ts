import { ROWS } from '../../../packages/policy/test/policies';
import { CONFIG } from '../engine/policy';

/** A valid configuration with rows in every table. */
export const FULL_CONFIG = { ...CONFIG, tables: { ...CONFIG.tables, Vendor_AVPs: [ROWS.Vendor_AVPs] } };

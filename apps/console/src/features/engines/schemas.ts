import { z } from 'zod';
import { lineOfText } from '../../server/inputs';

export const MAX_REASON_LENGTH = 200;
export const reasonSchema = lineOfText(MAX_REASON_LENGTH).optional().describe('For whoever comes on shift next');

/** Who set a control, when and why. */
export const controlSchema = z.object({ reason: z.string().nullable(), by: z.string(), at: z.iso.datetime() });

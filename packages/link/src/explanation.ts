import { z } from 'zod';

/** The console refuses a whole report for one longer text, so an engine cuts each cause and reason to this. */
export const MAX_EXPLANATION_LENGTH = 2000;

export const explanationSchema = z.string().max(MAX_EXPLANATION_LENGTH);

/** Whether `time` is recent. One that lies far ahead was noted before the clock was put back, and is not. */
export const isWithin = (ms: number, time: Date, now: Date): boolean => Math.abs(now.getTime() - time.getTime()) < ms;

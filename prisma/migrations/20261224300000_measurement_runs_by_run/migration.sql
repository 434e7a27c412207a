-- A run that was sent under several names has a row for each. The furthest holds.
DELETE FROM "MeasurementRun" AS behind USING "MeasurementRun" AS ahead
WHERE behind."run" = ahead."run" AND (behind."sequence", behind."engine") < (ahead."sequence", ahead."engine");

ALTER TABLE "MeasurementRun"
    DROP CONSTRAINT "MeasurementRun_pkey",
    DROP COLUMN "engine",
    ADD CONSTRAINT "MeasurementRun_pkey" PRIMARY KEY ("run");

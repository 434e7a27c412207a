CREATE TABLE "SkippedFindingIds" (
    "first" BIGINT NOT NULL,
    "count" BIGINT NOT NULL,

    CONSTRAINT "SkippedFindingIds_pkey" PRIMARY KEY ("first")
);

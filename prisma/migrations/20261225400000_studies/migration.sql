CREATE TYPE "StudyKind" AS ENUM ('WhatIf', 'Shadow', 'Survey');

CREATE TABLE "Capture" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "uploadedBy" TEXT NOT NULL,
    "uploadedAt" TIMESTAMP(3) NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "bytes" BIGINT NOT NULL,
    "messages" INTEGER NOT NULL,
    "firstAt" TIMESTAMP(3) NOT NULL,
    "lastAt" TIMESTAMP(3) NOT NULL,
    "warnings" TEXT[],
    "survey" JSONB NOT NULL,

    CONSTRAINT "Capture_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Study" (
    "id" UUID NOT NULL,
    "kind" "StudyKind" NOT NULL,
    "startedBy" TEXT NOT NULL,
    "startedAt" TIMESTAMP(3) NOT NULL,
    "endsAt" TIMESTAMP(3),
    "endedBecause" TEXT,
    "baseline" TEXT,
    "baselineRevision" INTEGER,
    "candidate" TEXT,
    "candidateRevision" INTEGER,
    "captureId" UUID,
    "summary" JSONB,
    "draftId" INTEGER,
    "config" TEXT,
    "against" INTEGER,

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "StudyPart" (
    "studyId" UUID NOT NULL,
    "run" UUID NOT NULL,
    "engine" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "heardAt" TIMESTAMP(3) NOT NULL,
    "failure" TEXT,
    "result" JSONB,

    CONSTRAINT "StudyPart_pkey" PRIMARY KEY ("studyId","run")
);

CREATE TABLE "ChangedMessage" (
    "id" BIGSERIAL NOT NULL,
    "studyId" UUID NOT NULL,
    "run" UUID NOT NULL,
    "serial" INTEGER NOT NULL,
    "engine" TEXT,
    "time" TIMESTAMP(3) NOT NULL,
    "cause" TEXT NOT NULL,
    "facts" JSONB NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "ChangedMessage_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Study_draftId_key" ON "Study"("draftId");

CREATE INDEX "Study_captureId_idx" ON "Study"("captureId");

CREATE UNIQUE INDEX "ChangedMessage_studyId_run_serial_key" ON "ChangedMessage"("studyId", "run", "serial");

ALTER TABLE "Study" ADD CONSTRAINT "Study_captureId_fkey" FOREIGN KEY ("captureId") REFERENCES "Capture"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Study" ADD CONSTRAINT "Study_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Version"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "StudyPart" ADD CONSTRAINT "StudyPart_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "ChangedMessage" ADD CONSTRAINT "ChangedMessage_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

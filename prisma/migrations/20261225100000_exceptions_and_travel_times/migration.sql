-- AlterTable
ALTER TABLE "System_Config_Options" ADD COLUMN     "Use_Builtin_Travel_Times" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "Builtin_Travel_Speed" INTEGER NOT NULL DEFAULT 1000;

-- CreateTable
CREATE TABLE "Exceptions" (
    "versionId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "Countermeasure_Type" TEXT NOT NULL,
    "Peer_Name" TEXT,
    "Realm" TEXT,
    "Host" TEXT,
    "IMSI_Prefix" TEXT,
    "Visited_PLMN" TEXT,
    "Reason" TEXT NOT NULL,
    "Expires_At" TEXT,

    CONSTRAINT "Exceptions_pkey" PRIMARY KEY ("versionId","id")
);

-- AddForeignKey
ALTER TABLE "Exceptions" ADD CONSTRAINT "Exceptions_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "Version"("id") ON DELETE CASCADE ON UPDATE CASCADE;

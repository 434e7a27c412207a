-- AlterTable
ALTER TABLE "MsgRateMon_Config" ADD COLUMN     "Count_Per" TEXT NOT NULL DEFAULT 'Peer';

-- AlterTable
ALTER TABLE "System_Config_Options" ADD COLUMN     "Require_3GPP_Form_For_OhOrFrmChk" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "Require_3GPP_Form_For_DhDrFrmChk" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "AVPWLScr_Config" (
    "versionId" INTEGER NOT NULL,
    "id" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "Application_ID" BIGINT NOT NULL,
    "Command_Code_List" INTEGER[],
    "Message_Type" TEXT NOT NULL,
    "AVP_Name" TEXT NOT NULL,
    "With_Members" BOOLEAN NOT NULL,

    CONSTRAINT "AVPWLScr_Config_pkey" PRIMARY KEY ("versionId","id")
);

-- AddForeignKey
ALTER TABLE "AVPWLScr_Config" ADD CONSTRAINT "AVPWLScr_Config_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "Version"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AlterTable
ALTER TABLE "Security_Countermeasure_Config" ADD COLUMN     "If_No_State" TEXT NOT NULL DEFAULT 'Enforce',
ADD COLUMN     "Match_By" TEXT NOT NULL DEFAULT 'Host';

-- AlterTable
ALTER TABLE "System_Config_Options" ADD COLUMN     "Learning_Period" INTEGER NOT NULL DEFAULT 86400;

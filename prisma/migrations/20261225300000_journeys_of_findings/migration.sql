-- AlterTable
ALTER TABLE "VulnerableMessage" ADD COLUMN     "journey" JSONB;

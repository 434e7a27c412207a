-- AlterTable
ALTER TABLE "Peer_Nodes" ADD COLUMN     "Require_TLS" BOOLEAN NOT NULL DEFAULT false;

import { codeOf, messageOf } from '@roamwall/host';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is a file',
  EACCES: 'this user is not allowed to',
  EPERM: 'this user is not allowed to',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'no file may be that large there',
};

export const fileCauseOf = (error: unknown): string => CAUSES[codeOf(error) ?? ''] ?? messageOf(error);

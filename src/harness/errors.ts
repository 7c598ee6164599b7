/** casetest cannot do what was asked. The message is for the user, and the exit code is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A toolchain lacks something that it needs, which is no one case's fault. */
export class ToolchainUnavailable extends UsageError {}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way of a folder',
  EFBIG: 'the file is larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
};

/** An error's cause in plain words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

/** The stack, when a developer has asked for stacks. */
export function stackOf(error: unknown): string | undefined {
  return process.env['CASETEST_STACK'] === '1' && error instanceof Error ? error.stack : undefined;
}

import fs from 'node:fs';
import path from 'node:path';

const PROJECT_FOLDERS = [
  'Example.inform/Source',
  'Example.inform/Build',
  'Example.inform/Index/Details',
  'Example.materials',
];
const CLAIM = /^T\d+\.claim$/;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Takes a folder `Tn` that no other worker or run is using. Ideals may hold its path, so it has intest's name. */
export function claimWorkFolder(workspace: string): string {
  fs.mkdirSync(workspace, { recursive: true });
  for (let n = 0; ; n++) {
    try {
      fs.writeFileSync(path.join(workspace, `T${n}.claim`), `${process.pid}`, { flag: 'wx' });
      return `T${n}`;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Gives up this process's folders, and those of runs that died. */
export function releaseWorkFolders(workspace: string): void {
  const claims = fs.existsSync(workspace) ? fs.readdirSync(workspace).filter((name) => CLAIM.test(name)) : [];
  for (const claim of claims.map((name) => path.join(workspace, name))) {
    const pid = Number(fs.readFileSync(claim, 'utf8'));
    if (pid === process.pid || (pid > 0 && !isAlive(pid))) fs.rmSync(claim, { force: true });
  }
}

/** Leaves nothing of the last case, and lays out the empty Inform project that recipes count on. */
export function resetWorkFolder(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const part of PROJECT_FOLDERS) fs.mkdirSync(path.join(folder, part), { recursive: true });
  fs.writeFileSync(path.join(folder, 'Example.inform', 'uuid.txt'), '00000000-0000-0000-0000-000000000000');
}

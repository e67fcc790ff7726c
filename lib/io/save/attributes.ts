// Node has no calls for ACLs and extended attributes, so the system's own programs look at them and copy them.
import { win32 } from 'node:path';
import type { Task } from '../../task';
import { runTool } from './tools';

/** `unseen`: this system has no program that can tell, as with BusyBox or in a distroless image. */
export type AclFinding = 'harmless' | 'harmful' | 'unseen';

/** Whether ACLs could give different people access to these two files, if their owners and modes were the same. */
export function* compareAcls(one: string, other: string): Task<AclFinding> {
  if (process.platform === 'win32') return yield* compareWindowsAcls(one, other);
  if (process.platform === 'darwin') {
    // `-e` adds a line for each entry of an ACL.
    const listing = yield* runTool('/bin/ls', ['-ldenq', '--', one, other]);
    if (!listing) return 'unseen';
    return listing.status === 0 && listing.printed.trimEnd().split('\n').length === 2 ? 'harmless' : 'harmful';
  }
  // BusyBox's ls never marks an ACL. It refuses the long option with status 1, where GNU's fails with 2.
  const listing = yield* runTool('/bin/ls', ['-ldn', '--quoting-style=escape', '--', one, other]);
  if (!listing || listing.status === 1) return 'unseen';
  // After the mode comes `+` for an ACL, or `.` for a security label alone.
  return listing.status === 0 && /^(?:\S{10}[ .].*\n){2}$/.test(listing.printed) ? 'harmless' : 'harmful';
}

/** Every file has an ACL there. A new one inherits its folder's, which is all that most files have. */
function* compareWindowsAcls(...paths: readonly string[]): Task<AclFinding> {
  const icacls = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  const acls = new Set<string>();
  for (const path of paths) {
    const listing = yield* runTool(icacls, [path]);
    if (!listing) return 'unseen';
    if (listing.status !== 0) return 'harmful';
    // The entries follow the path, and are indented by its length.
    acls.add(listing.printed.slice(path.length).replace(/\s+/g, ' '));
  }
  return acls.size === 1 ? 'harmless' : 'harmful';
}

/**
 * Copies the extended attributes of `path`, a security label among them, to an open file. Tells whether it could.
 * macOS copies the content too. The file is named by its descriptor, since its path could be swapped for a link.
 */
export function* copyAttributes(path: string, fd: number): Task<boolean> {
  if (process.platform === 'win32') return true;
  const args =
    process.platform === 'darwin'
      ? ['-p', '--', path, '/dev/fd/3']
      : ['--attributes-only', '--preserve=xattr', '--', path, '/proc/self/fd/3'];
  return (yield* runTool('/bin/cp', args, fd))?.status === 0;
}

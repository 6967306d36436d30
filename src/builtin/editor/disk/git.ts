import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { User } from 'precast';

/** Commits these files and no others, whatever else is staged. It throws with what git said. */
export async function commit(root: string, files: string[], subject: string, user: User | undefined): Promise<void> {
  const [name, email = ''] = [user?.name || user?.email || String(user?.id), user?.email];
  const env = {
    ...process.env,
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
    GIT_LITERAL_PATHSPECS: '1',
  };
  // A hook could rewrite the file, or push.
  const git = async (...words: string[]): Promise<string> =>
    (
      await promisify(execFile)('git', ['-c', 'core.hooksPath=/dev/null', ...words], {
        cwd: root,
        env,
        timeout: 20_000,
      })
    ).stdout;

  await git('update-index', '--add', '--remove', '--', ...files);
  const staged = await git('diff', '--cached', '--name-only', '--no-renames', '--relative', '-z', '--', ...files);
  const changed = staged.split('\0').filter(Boolean);
  if (changed.length > 0) await git('commit', '--quiet', '--only', '--message', subject, '--', ...changed);
}

import type { GitHub } from './client.ts';
import { ignoring } from './errors.ts';

/** `authorAssociation` cannot tell this: a member may lack write access, and may be hidden. */
export async function hasWriteAccess(github: GitHub, username: string): Promise<boolean> {
  const answer = await github.rest.repos
    .getCollaboratorPermissionLevel({ ...github.repo, username })
    .catch(ignoring('not-found'));
  return ['write', 'admin'].includes(answer?.data.permission ?? '');
}

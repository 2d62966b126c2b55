import { isFault } from '../errors.ts';

/** After a lost answer, looks whether the write landed before it tries again. */
export async function writeOnce(
  write: () => Promise<unknown>,
  hasLanded: () => Promise<boolean>,
): Promise<void> {
  try {
    await write();
  } catch (error) {
    if (!isFault(error, 'unavailable')) throw error;
    if (!(await hasLanded())) await write();
  }
}

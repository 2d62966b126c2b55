import { isFault } from './errors.ts';

/** After a lost answer, looks whether the write landed before it tries again. */
export async function writeOnce<Result>(
  write: () => Promise<Result>,
  findLanded: () => Promise<Result | false | undefined>,
): Promise<Result> {
  try {
    return await write();
  } catch (error) {
    if (!isFault(error, 'unavailable')) throw error;
    return (await findLanded()) || write();
  }
}

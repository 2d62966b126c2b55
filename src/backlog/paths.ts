// What a file is for, as far as its path tells.

const LOCK_FILES = new Set([
  'bun.lockb',
  'cartfile.resolved',
  'go.sum',
  'go.work.sum',
  'npm-shrinkwrap.json',
  'package-lock.json',
  'package.resolved',
  'pnpm-lock.yaml',
  'pylock.toml',
]);
const LOCK_ENDINGS = ['.lock', '.lockfile', '.lock.json', '.lock.hcl'];

const GENERATED_FOLDERS = new Set([
  '__generated__',
  '__snapshots__',
  'dist',
  'generated',
  'node_modules',
  'vendor',
]);
const GENERATED_NAMES = [
  /[._](?:generated|gen|pb|pb\.gw|designer|freezed)\.\w+$/,
  /\.(?:min\.(?:js|css)|(?:js|css)\.map|snap|g\.dart)$/,
  /_pb2(?:_grpc)?\.pyi?$/,
  /^zz_generated/,
];

function partsOf(path: string): { folders: string[]; name: string } {
  const folders = path.toLowerCase().split('/');
  const name = folders.pop() ?? '';
  return { folders, name };
}

/** A package manager's record of the exact versions in use. */
export function isLockFile(path: string): boolean {
  const { name } = partsOf(path);
  return LOCK_FILES.has(name) || LOCK_ENDINGS.some((ending) => name.endsWith(ending));
}

/** Written by a tool or copied in, so that nobody reviews it line by line. */
export function isGenerated(path: string): boolean {
  const { folders, name } = partsOf(path);
  return (
    folders.some((folder) => GENERATED_FOLDERS.has(folder)) ||
    GENERATED_NAMES.some((pattern) => pattern.test(name))
  );
}

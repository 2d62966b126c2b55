const MASK = '***';

/** Credentials that their issuer marks with a prefix. */
const TOKEN_SHAPES = {
  github: /gh[pousr]_\w{20,}(?:[.-]+\w+)*|github_pat_\w{20,}/,
  gitlab: /gl(?:pat|rt|dt|ptt|cbt)-[\w-]{20,}/,
  npm: /npm_[A-Za-z\d]{36,}/,
  pypi: /pypi-Ag[\w-]{20,}/,
  rubygems: /rubygems_[a-f\d]{40,}/,
  nuget: /oy2[a-z\d]{43}/,
  docker: /dckr_(?:pat|oat)_[\w-]{20,}/,
  aws: /(?:AKIA|ASIA)[A-Z\d]{16}/,
  google: /AIza[\w-]{35}|ya29\.[\w.-]{20,}|GOCSPX-[\w-]{20,}/,
  slack: /x(?:ox[a-z]|app)-[\w-]{10,}/,
  stripe: /[sr]k_(?:live|test)_\w{16,}|whsec_\w{20,}/,
  models: /sk-(?:ant|proj|svcacct|or)-[\w-]{20,}|sk-[A-Za-z\d]{32,}|hf_[A-Za-z\d]{30,}/,
  sendgrid: /SG\.[\w-]{20,}\.[\w-]{20,}/,
  sentry: /sntry[su]_[\w+/=]{30,}/,
  digitalOcean: /do[opr]_v1_[a-f\d]{40,}/,
  shopify: /shp(?:at|ss|ca|pa)_[a-f\d]{32}/,
  vault: /hv[sb]\.[\w-]{24,}/,
  age: /AGE-SECRET-KEY-1[A-Z\d]{50,}/,
  groq: /gsk_[A-Za-z\d]{40,}/,
  telegram: /(?:bot)?\d{8,10}:AA[\w-]{33}/,
  jwt: /(?<!_)eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/,
};
const TOKEN = new RegExp(
  `(?<![A-Za-z\\d-])(?:${Object.values(TOKEN_SHAPES)
    .map(({ source }) => source)
    .join('|')})`,
  'g',
);

/** Places where any value is a secret. The first group is what leads up to it, and stays. */
const SECRET_PLACES = {
  urlPassword: /(:\/\/[^\s/:@]{0,200}:)[^\s/]{1,2000}(?=@)/g,
  urlToken: /(:\/\/)[\w-]{20,2000}(?=@)/g,
  urlParameter:
    /([?&;](?:[\w-]{0,30}[_-])?(?:sig|signature|token|credential|jwt|secret|password|apikey|key)=)[^\s&"'<>]{8,}/gi,
  webhook: /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/g,
  authorization:
    /(authorization["']?[ \t]{0,3}[:=][ \t]{0,3}["']?(?:basic|bearer|token|digest|negotiate) )[\w.~+/=:-]{4,}/gi,
  bearer: /(\bbearer )(?=[\w.~+/-]{0,40}\d)[\w.~+/=-]{16,}/gi,
  cookie: /(\bcookie: [\w.-]{1,60}=)[^\r\n"']{8,}/gi,
  passwordFlag:
    /(-(?:-password|-token|-api-key|-client-secret|storepass|keypass) )(?![-$<*])(?=\S{0,40}\d)\S{6,}/g,
  shortFlag:
    /(\b(?:(?:login|sshpass)(?: [^\r\n]{0,100}?)? -p |mysql\w{0,5}(?: [^\r\n]{0,100}?)? -p(?!ort)))[^\s$*-]\S{3,}/g,
  element: /(<(?:password|passphrase|token|secret)>)[^\s$<]{6,}/gi,
  maskCommand: /(::add-mask::)\S+/g,
  userFlag: /(\bcurl [^\r\n]{0,200}?(?:-u|--user) ["']?[\w.@-]{1,60}:)[^\s"'$]+/g,
};

const SECRET_NAMES = [
  'secret',
  '(?<!expected )token',
  'pass(?:word|wd|phrase)',
  '_(?:pwd|pass|auth|pat)',
  'credentials?',
  'authorization',
  '(?:api|access|account|private|secret|signing|encryption|license|master)[_-]?key(?:_base)?',
];
const ASSIGNMENT = new RegExp(
  `(?<!:)((?:${SECRET_NAMES.join('|')})(?:\\\\?["'])?[ \\t]{0,3}(=>?|:)[ \\t]{0,3})` +
    `("[^"\\r\\n]{1,2000}"|'[^'\\r\\n]{1,2000}'|(?:\\\\?["'])?[^\\s"'\`,;&\\\\]+)`,
  'gi',
);

/** Words that often precede harmless values, so the value has to look random as well. */
const AFTER_VAGUE_NAME =
  /((?:key|auth|pwd|login|password|secret| -k)["']?(?: ?[:=] ?| )["']?(?:base64:)?)([A-Za-z\d+/]{20,}={0,2})/gi;
/** References, paths, versions and the words that types and options are made of. */
const HARMLESS_VALUE =
  /^(?:[$<{[(*%:=/]|\.\.?\/|v?\d+\.\d+\.\d+(?:-\w{1,10})?$|(?:undefined|string|include|same-origin|required|optional)$)/;

const KEY_START = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----/;
const KEY_END = /-----END [A-Z\d ]{0,30}PRIVATE KEY/;

/** Masks whatever is shaped like a secret. Line breaks stay where they are. */
export function redact(text: string): string {
  let masked = redactPrivateKeys(text).replace(TOKEN, MASK);
  for (const place of Object.values(SECRET_PLACES)) masked = masked.replace(place, `$1${MASK}`);
  masked = masked.replace(AFTER_VAGUE_NAME, (whole, lead: string, value: string) =>
    looksRandom(value) ? `${lead}${MASK}` : whole,
  );
  return masked.replace(ASSIGNMENT, (whole, lead: string, sign: string, value: string) =>
    isSecretValue(value, sign === '=' && lead.endsWith('=')) ? `${lead}${MASK}` : whole,
  );
}

/** A key spans lines, so a text must go through this before lines are picked from it. */
export function redactPrivateKeys(text: string): string {
  if (!text.includes('PRIVATE KEY')) return text;
  let isInKey = false;
  const lines = text.split('\n').map((line) => {
    const wasInKey = isInKey;
    const starts = KEY_START.test(line);
    if (!wasInKey && !starts) return line;
    const masked = line.replace(/[A-Za-z\d+/]{16,}={0,2}|(?<=^|\s)[A-Za-z\d+/]+={1,2}$/g, MASK);
    // A key that was cut short ends at the first line that cannot be part of one.
    const continues = starts || masked !== line || /^\s*$|^[\w-]+: /.test(line);
    isInKey = continues && !KEY_END.test(line);
    return masked;
  });
  return lines.join('\n');
}

/** Both cases and scattered digits, which words, paths and hashes lack. */
const looksRandom = (value: string): boolean =>
  /[a-z]/.test(value) && /[A-Z]/.test(value) && value.split(/\d+/).length > 2;

/** Tells `TOKEN=f3a9c1…` from `token: expected`, `token = next()` and `TOKEN=$OTHER`. */
function isSecretValue(written: string, isShellStyle: boolean): boolean {
  const value = written.replace(/^\\?["']|["']$/g, '');
  if (value.length < 6 || HARMLESS_VALUE.test(value)) return false;
  const isQuoted = /^\\?["']/.test(written);
  const isCode = /^[A-Za-z_][\w.]*[([<]|^[A-Za-z_]+(?:\.[A-Za-z_]+)+\)?$|::/.test(value);
  if (!isQuoted && isCode) return false;
  if (isShellStyle) return true;
  if (/\s/.test(value)) return false;
  return isQuoted || (/\d/.test(value) && /[A-Za-z]/.test(value)) || value.length >= 32;
}

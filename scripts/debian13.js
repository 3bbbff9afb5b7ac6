/** `node scripts/debian13.js COMMAND…`: runs a command in a Debian 13 tree, which it builds first. Needs root or sudo. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DESKTOP } from './debian-packages.js';
import { fail, installDebianPackages, ROOT, run, succeeds } from './setup.js';

/** Outside the checkout, so that clones share it and `git clean` need not be root. */
const TREE = process.env.WAYFRAME_DEBIAN13 ?? '/var/cache/wayframe/debian13';

/** Set for what runs in the tree. */
const MARK = 'WAYFRAME_IN_DEBIAN13';

/** Whether this process runs in the tree. */
export const isInTree = MARK in process.env;

/** Takes the tree. One that was left half built is started afresh; the lock keeps two runs from building at once. */
const BUILD = `
[ -e "$0/built" ] && exit
[ -e "$0/debootstrap" ] && rm -rf --one-file-system "$0"
debootstrap --variant=minbase trixie "$0"
printf '#!/bin/sh\\nexit 101\\n' | install /dev/stdin "$0/usr/sbin/policy-rc.d" # start no services
chroot "$0" dpkg --add-architecture arm64
touch "$0/built"`;

/** Takes the tree, the checkout, Node, the user and the command. The mounts end with the command. */
const ENTER = `
tree=$0 checkout=$1 node=$2 user=$3; shift 3
bind() { mkdir -p "$tree$2"; mount --rbind "$1" "$tree$2"; }
for folder in /dev /sys /proc /tmp "$checkout"; do bind "$folder" "$folder"; done
mount -t tmpfs tmpfs "$tree/usr/local"
for part in include/node lib/node_modules/npm; do [ ! -d "\${node%/*}/../$part" ] || bind "\${node%/*}/../$part" "/usr/local/$part"; done
mkdir "$tree/usr/local/bin"
for name in npm npx; do ln -s "../lib/node_modules/npm/bin/$name-cli.js" "$tree/usr/local/bin/$name"; done
touch "$tree/usr/local/bin/node"; mount --bind "$node" "$tree/usr/local/bin/node"
for file in /etc/hosts /etc/resolv.conf; do touch "$tree$file"; [ ! -e "$file" ] || mount --bind "$file" "$tree$file"; done
grep -q "^[^:]*:x:\${user%:*}:" "$tree/etc/passwd" || echo "user\${user%:*}:x:$user::/tmp:/bin/sh" >>"$tree/etc/passwd"
exec chroot --userspec="$user" "$tree" "$@"`;

const asRoot = (...words) => (process.getuid() === 0 ? [words[0], words.slice(1)] : ['sudo', ['-n', ...words]]);

function entering(user, command) {
  const kept = Object.entries(process.env).filter(([name]) => /^(WAYFRAME_|CI$|TERM$|(https?|no)_proxy$)/i.test(name));
  const variables = {
    ...Object.fromEntries(kept),
    [MARK]: '1',
    PATH: '/usr/local/bin:/usr/bin:/usr/sbin',
    HOME: user === '0:0' ? '/root' : '/tmp',
    LANG: 'C.UTF-8',
  };
  const folder = `${process.cwd()}/`.startsWith(ROOT) ? process.cwd() : ROOT;
  const env = ['env', '-i', '-C', folder, ...Object.entries(variables).map((pair) => pair.join('='))];
  return asRoot(
    'unshare',
    '-m',
    'sh',
    '-ec',
    ENTER,
    TREE,
    ROOT,
    realpathSync(process.execPath),
    user,
    ...env,
    ...command,
  );
}

/** Builds the tree, and installs the packages that it lacks. */
function prepare() {
  if (!succeeds(...asRoot('unshare', '-m', 'true'))) {
    fail('A Debian 13 tree needs root, or sudo without a password, and the right to make a mount namespace.');
  }
  if (!existsSync(`${TREE}/built`)) {
    installDebianPackages(['debootstrap', 'debian-archive-keyring']);
    console.log(`Building Debian 13 in ${TREE}, once.`);
    run(...asRoot('mkdir', '-p', dirname(TREE)));
    run(...asRoot('flock', `${TREE}.lock`, 'sh', '-ec', BUILD, TREE));
  }
  const install = `(await import('${new URL('setup.js', import.meta.url)}')).installDebianPackages(process.argv.slice(1))`;
  run(...entering('0:0', ['flock', '/built', 'node', '--input-type=module', '-e', install, ...DESKTOP]));
}

/** Runs a command in the tree as the present user, with the checkout, /tmp and this Node in place; then exits as it did. */
export function runInTree(command) {
  prepare();
  const { status } = spawnSync(...entering(`${process.getuid()}:${process.getgid()}`, command), { stdio: 'inherit' });
  process.exit(status ?? 1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) runInTree(process.argv.slice(2));

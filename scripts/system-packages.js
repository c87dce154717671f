import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** Installs Debian packages if this is Debian and that needs no password. Returns whether it did. */
export function installDebianPackages(names) {
  // Ubuntu has this file too, but its browsers' packages are only pointers to snaps.
  if (!existsSync('/etc/debian_version') || /^ID=ubuntu/m.test(readFileSync('/etc/os-release', 'utf8'))) return false;
  const [command, ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
  ];
  const apt = (...args) =>
    spawnSync(command, [...prefix, 'apt-get', '-qq', ...args], { stdio: 'inherit' }).status === 0;
  console.log(`Installing Debian's ${names.join(', ')} for the tests.`);
  return apt('update') && apt('install', '-y', '--no-install-recommends', ...names);
}

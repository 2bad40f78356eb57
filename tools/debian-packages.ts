import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder } from './cached-folder.js';

export interface DebianPackages {
  suite: 'bookworm' | 'bookworm-backports' | 'trixie';
  /** The default is amd64. */
  architecture?: 'amd64' | 'arm64';
  packages: string[];
  /** Also unpacks all that they depend on, down to the C library. Without it they run on this system's libraries. */
  withDependencies?: boolean;
}

/** Unpacks packages into .cache/debian at their first use, and gives the folder that stands for `/`. Installs nothing. */
export function unpackDebianPackages(request: DebianPackages): string {
  const { suite, architecture = 'amd64', packages, withDependencies = false } = request;
  const contents = JSON.stringify([packages.toSorted(), withDependencies]);
  const digest = createHash('sha256').update(contents).digest('hex').slice(0, 8);

  return cachedFolder(`debian/${suite}-${architecture}-${packages[0]}-${digest}`, (folder) => {
    console.error(`Unpacking ${packages.join(', ')} of ${suite} for ${architecture}.`);
    const state = join(folder, 'apt');
    const archives = download(state, { suite, architecture, packages, withDependencies });
    for (const archive of archives) output('dpkg', ['--extract', archive, folder]);
    rmSync(state, { recursive: true });
  });
}

/** Gives the paths of the .deb files. */
function download(state: string, request: Required<DebianPackages>): string[] {
  const archives = join(state, 'archives');
  const config = configureApt(state, request);
  const apt = (...args: string[]): string => output('apt-get', ['-qq', '--config-file', config, ...args], archives);
  const names = request.packages.map((name) => `${name}/${request.suite}`);

  apt('update', '--error-on=any');
  if (request.withDependencies) apt('install', '--download-only', '--no-install-recommends', ...names);
  else apt('download', ...names);

  const files = readdirSync(archives).filter((file) => file.endsWith('.deb'));
  return files.map((file) => join(archives, file));
}

/** Makes `state` the home of an apt that believes nothing is installed. Gives its configuration file. */
function configureApt(state: string, { suite, architecture, withDependencies }: Required<DebianPackages>): string {
  for (const name of ['lists/partial', 'archives/partial', 'empty']) mkdirSync(join(state, name), { recursive: true });
  writeFileSync(join(state, 'status'), '');

  // A backport depends on packages of the release that it was made for.
  const needsRelease = withDependencies && suite === 'bookworm-backports';
  const suites = needsRelease ? [suite, 'bookworm'] : [suite];
  const mirror = systemMirror();
  const sources = suites.map((name) => `deb [signed-by=${KEYRING} target=Packages] ${mirror} ${name} main\n`);
  writeFileSync(join(state, 'sources.list'), sources.join(''));

  const config = join(state, 'apt.conf');
  writeFileSync(
    config,
    `Dir::State "${state}";
    Dir::State::status "${state}/status";
    Dir::Cache "${state}";
    Dir::Log "${state}";
    Dir::Etc::SourceList "${state}/sources.list";
    Dir::Etc::SourceParts "${state}/empty";
    Dir::Etc::Preferences "${state}/empty/preferences";
    Dir::Etc::PreferencesParts "${state}/empty";
    APT::Architecture "${architecture}";
    // The system's other architectures, and its hooks, which refresh its own caches.
    #clear APT::Architectures;
    #clear APT::Update;
    APT::Architectures { "${architecture}"; };
    Acquire::Retries "3";\n`,
  );
  return config;
}

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** The address from which this system takes Debian's main archive. */
function systemMirror(): string {
  const targets = output('apt-get', ['indextargets', '--format', '$(REPO_URI)', 'Origin: Debian', 'Label: Debian']);
  const [mirror] = targets.split('\n');
  if (!mirror) throw new Error('apt knows no source of Debian packages. On Debian, run `apt-get update` first.');
  return mirror;
}

/** What the command prints as errors becomes part of the exception. */
function output(command: string, args: string[], cwd?: string): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

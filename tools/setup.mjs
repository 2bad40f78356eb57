// Installs what a script of this repository lacks. Plain JavaScript: it runs before `npm ci` has.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const runtime = ['libvulkan1', 'libsdl2-2.0-0'];
const compiler = ['gcc', 'libc6-dev', 'libvulkan-dev'];
const assemblers = ['binutils-x86-64-linux-gnu', 'binutils-aarch64-linux-gnu'];
const drivers = ['mesa-vulkan-drivers', 'chromium-common'];
// The tests unpack openssh-server for themselves, as installing it would start a service. It needs libwrap0.
const ssh = ['openssh-client', 'libwrap0', 'libnss-wrapper'];
const desktop = [
  'xvfb',
  'openbox',
  'xdotool',
  'x11-apps',
  'x11-utils',
  'x11-xkb-utils',
  'x11-xserver-utils',
  'xclip',
  'wmctrl',
  'weston',
];

const debianPackages = {
  start: [...runtime, ...(hasDriver() ? [] : ['mesa-vulkan-drivers'])],
  shaders: ['glslang-tools'],
  loop: assemblers,
  windows: ['libvulkan1', ...drivers, ...desktop, 'wine', 'wine64', 'libxi6', 'gcc-mingw-w64-x86-64-win32'],
  test: [
    ...runtime,
    ...compiler,
    ...assemblers,
    ...drivers,
    ...desktop,
    'vulkan-validationlayers',
    'git',
    'bsdutils',
    'glslang-tools',
    'glslc',
    'spirv-tools',
    'spirv-cross',
    'libsdl2-dev',
    'libglfw3-dev',
    'xserver-xorg-video-dummy',
    ...ssh,
  ],
};
debianPackages.bench = [...debianPackages.test, 'gfxreconstruct'];
debianPackages.newer = [...debianPackages.test, 'gcc-aarch64-linux-gnu'];

function hasDriver() {
  return ['/usr/share/vulkan/icd.d', '/etc/vulkan/icd.d'].some((dir) => existsSync(dir) && readdirSync(dir).length > 0);
}

function output(command, args) {
  return spawnSync(command, args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } }).stdout ?? '';
}

function run([command, ...args], options = {}) {
  if (spawnSync(command, args, { stdio: 'inherit', cwd: root, ...options }).status === 0) return;
  console.error(`Set-up failed. Run this yourself, then try again:\n  ${[command, ...args].join(' ')}`);
  process.exit(1);
}

function installNpmPackages() {
  const read = (path) => JSON.parse(readFileSync(root + path, 'utf8'));
  const { dependencies, devDependencies } = read('package.json');
  const locked = read('package-lock.json').packages;
  const current = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(root + manifest) && read(manifest).version === locked[`node_modules/${name}`]?.version;
  });
  if (current) return;
  console.error('Installing npm packages.');
  run(['npm', 'ci', '--include=dev', '--ignore-scripts'], { shell: process.platform === 'win32' });
}

function installDebianPackages(wanted) {
  const missing = wanted.filter((name) => !output('dpkg-query', ['-Wf', '${Status}\n', name]).includes('ok installed'));
  // Ubuntu has no chromium-common; the variable names a folder with the same libraries.
  const needed = missing.filter((name) => name !== 'chromium-common' || !process.env.VKSTRAP_TEST_CHROMIUM);
  if (needed.length === 0) return;
  const sudo = process.getuid() === 0 ? [] : ['sudo'];
  console.error(`Installing system packages${sudo.length > 0 ? ' with sudo' : ''}: ${needed.join(' ')}`);
  const apt = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run([...apt, 'update']);
  const offered = needed.filter((name) => /Candidate: \d/.test(output('apt-cache', ['policy', name])));
  if (offered.length > 0) run([...apt, 'install', '-y', '--no-install-recommends', ...offered]);
  const absent = needed.filter((name) => !offered.includes(name));
  if (absent.length > 0) console.error(`This system does not offer ${absent.join(', ')}: see docs/contributing.md.`);
}

function describeOtherSystem(purpose, release) {
  const all = purpose !== 'start';
  const commands = [
    [/darwin/, 'brew install molten-vk vulkan-loader sdl2', 'glfw glslang'],
    [/win32/, 'winget install KhronosGroup.VulkanRT', 'KhronosGroup.VulkanSDK'],
    [/fedora|rhel/, 'sudo dnf install vulkan-loader mesa-vulkan-drivers SDL2', 'gcc vulkan-headers glslang glfw-devel'],
    [/arch/, 'sudo pacman -S vulkan-icd-loader vulkan-swrast sdl2-compat', 'gcc vulkan-headers glslang glfw'],
  ];
  const [, base, more] = commands.find(([system]) => system.test(release)) ?? [];
  const advice = base ? `${base}${all ? ` ${more}` : ''}` : `the equivalents of ${debianPackages[purpose].join(' ')}`;
  console.error(`System packages are installed for you on Debian and Ubuntu only. Here you need:\n  ${advice}`);
}

const purpose = process.argv[2];
if (!Object.hasOwn(debianPackages, purpose)) {
  console.error(`Usage: node tools/setup.mjs ${Object.keys(debianPackages).join('|')}`);
  process.exit(2);
}
installNpmPackages();
const release = existsSync('/etc/os-release')
  ? (readFileSync('/etc/os-release', 'utf8').match(/^ID(_LIKE)?=.*$/gm) ?? []).join(' ')
  : process.platform;
if (/debian|ubuntu/.test(release)) installDebianPackages(debianPackages[purpose]);
else describeOtherSystem(purpose, release);

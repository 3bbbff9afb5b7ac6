/** The names on Fedora and on Arch of the Debian packages that Wayframe's advice mentions, where they differ. */
const NAMES: Readonly<Record<string, readonly [fedora: string, arch: string]>> = {
  libc6: ['glibc', 'glibc'],
  'libwayland-client0': ['libwayland-client', 'wayland'],
  libxkbcommon0: ['libxkbcommon', 'libxkbcommon'],
  'libpixman-1-0': ['pixman', 'pixman'],
  libfontconfig1: ['fontconfig', 'fontconfig'],
  'xkb-data': ['xkeyboard-config', 'xkeyboard-config'],
  'libx11-data': ['libX11-common', 'libx11'],
  'fonts-dejavu-core': ['dejavu-sans-mono-fonts', 'ttf-dejavu'],
  'fonts-noto-cjk': ['google-noto-sans-cjk-fonts', 'noto-fonts-cjk'],
  'fonts-noto-color-emoji': ['google-noto-color-emoji-fonts', 'noto-fonts-emoji'],
  xvfb: ['xorg-x11-server-Xvfb', 'xorg-server-xvfb'],
  'x11-xkb-utils': ['setxkbmap', 'xorg-setxkbmap'],
  'dbus-daemon': ['dbus-daemon', 'dbus'],
  'kwin-wayland kwin-style-breeze breeze-cursor-theme': ['kwin plasma-breeze breeze-cursor-theme', 'kwin breeze'],
  'libkscreen-bin qt6-wayland': ['libkscreen qt6-qtwayland', 'libkscreen qt6-wayland'],
};

/** The commands that install a package, one for each family of distributions. */
export function installCommands(debianPackage: string): string {
  const [fedora, arch] = NAMES[debianPackage] ?? [debianPackage, debianPackage];
  return (
    `\`sudo apt-get install ${debianPackage}\` (Debian, Ubuntu), ` +
    `\`sudo dnf install ${fedora}\` (Fedora) or \`sudo pacman -S ${arch}\` (Arch)`
  );
}

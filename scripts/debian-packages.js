/** The Debian packages that each command installs before it runs. */

/** What any Wayframe program needs. */
export const RUNTIME = ['libwayland-client0', 'libxkbcommon0', 'libpixman-1-0', 'libfontconfig1'];

/** `npm start` where there is no Wayland desktop. */
export const HEADLESS = [...RUNTIME, 'weston'];

/** `npm test`. */
export const TEST = [
  ...HEADLESS,
  // Protocol XML, and wayland-scanner to compare with.
  'libwayland-dev',
  'libwayland-bin',
  'wayland-protocols',
  // Compositors with real input, their keymaps, compose tables and cursors.
  'xvfb',
  'xdotool',
  'x11-xkb-utils',
  'xkb-data',
  'libx11-data',
  'adwaita-icon-theme',
  'sway',
  'swaybg',
  'grim',
  'wl-clipboard',
  // Fonts for fallback, collections, colour and variation.
  'fontconfig',
  'fonts-dejavu-core',
  'fonts-noto-core',
  'fonts-noto-cjk',
  'fonts-noto-color-emoji',
  'fonts-inter-variable',
  // A private accessibility bus, and a client for it.
  'dbus-daemon',
  'at-spi2-core',
  'python3-pyatspi',
  'python3-dbus',
  // To make image files, and X11's colour names.
  'imagemagick',
  'x11-common',
  // To read PDF and SVG files back.
  'poppler-utils',
  'librsvg2-bin',
  // XRC files, and wxPython to compare with.
  'wx3.2-examples',
  'python3-wxgtk4.0',
  'xauth',
  // To compile the ffi-napi driver.
  'g++',
  'make',
  'python3',
  // To install from a git URL.
  'git',
];

/** Inside the Debian 13 tree of `npm run test:desktops`. */
export const DESKTOP = [
  ...TEST,
  'gnome-shell',
  'libgl1-mesa-dri',
  'libegl-mesa0',
  'kwin-wayland',
  'kwin-style-breeze',
  'breeze-cursor-theme',
  'libkscreen-bin',
  'qt6-wayland',
  'cage',
  'wlr-randr',
  'fcitx5',
  'fcitx5-chinese-addons',
  // The portals, and gsettings.
  'xdg-desktop-portal',
  'xdg-desktop-portal-gtk',
  'libglib2.0-bin',
  // To run Node for arm64.
  'qemu-user',
  ...[...RUNTIME, 'libstdc++6', 'libatomic1'].map((name) => `${name}:arm64`),
  'ca-certificates',
];

/** `npm run bench`. GTK needs the icons and cursors, and an SVG loader for its theme. */
export const BENCH = [...HEADLESS, 'g++', 'libwxgtk3.2-dev', 'adwaita-icon-theme', 'librsvg2-common'];

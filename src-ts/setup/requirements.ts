export interface Requirement {
  /** What to ask for on a system whose package names are unknown. */
  readonly title: string;
  /** Any one of these programs shows that it is there. */
  readonly programs: readonly string[];
  /** Its packages, named alike on Debian 12 and 13. */
  readonly packages: readonly string[];
  /** Its packages for dnf, pacman and Homebrew. The set-up only prints these. */
  readonly elsewhere?: Readonly<Partial<Record<'fedora' | 'arch' | 'macos', readonly string[]>>>;
  /** What provides it on macOS, if Homebrew does not. */
  readonly macosCommand?: string;
}

const qmlModules = [
  'qtqml',
  // On Debian 12 `import QtQml` needs these two, but its package does not depend on them.
  'qtqml-models',
  'qtqml-workerscript',
  'qtquick',
  'qtquick-controls',
  'qtquick-layouts',
  'qtquick-shapes',
  'qtquick-templates',
  'qtquick-window',
];

export const qtDeclarative: Requirement = {
  title: 'Qt 6.4 or later: Qt Declarative, with its tools, Quick Controls, Layouts and Shapes',
  programs: ['/usr/lib/qt6/bin/qmllint', '/usr/lib64/qt6/bin/qmllint', 'qmllint-qt6', 'qmllint'],
  packages: [
    'qt6-declarative-dev',
    'qt6-declarative-dev-tools',
    ...qmlModules.map((name) => `qml6-module-${name}`),
    'fonts-dejavu-core',
  ],
  elsewhere: { fedora: ['qt6-qtdeclarative-devel'], arch: ['qt6-declarative'], macos: ['qt'] },
};

export const castxml: Requirement = {
  title: 'castxml, which reads headers for qtnode_add_bindings',
  programs: ['castxml'],
  packages: ['castxml'],
  elsewhere: { fedora: ['castxml'], arch: ['castxml'], macos: ['castxml'] },
};

// One version everywhere, since each release formats and warns a little differently.
export const clangFormat: Requirement = {
  title: 'clang-format 19',
  programs: ['clang-format-19', 'clang-format'],
  packages: ['clang-format-19'],
};

export const clangTidy: Requirement = {
  title: 'clang-tidy 19',
  programs: ['clang-tidy-19', 'clang-tidy'],
  packages: ['clang-tidy-19'],
};

export const clang: Requirement = {
  title: 'Clang, with its sanitizers and libFuzzer',
  programs: ['clang++-19', 'clang++'],
  packages: ['clang-19', 'libclang-rt-19-dev'],
};

// Without it a report has no names, and so no suppression matches.
export const symbolizer: Requirement = {
  title: 'llvm-symbolizer',
  programs: ['llvm-symbolizer-19', 'llvm-symbolizer'],
  packages: ['llvm-19'],
};

export const doxygen: Requirement = {
  title: 'Doxygen',
  programs: ['doxygen'],
  packages: ['doxygen'],
};

const deployTools: Requirement[] = [
  {
    title: 'patchelf',
    programs: ['patchelf'],
    packages: ['patchelf'],
    elsewhere: { fedora: ['patchelf'], arch: ['patchelf'] },
  },
  {
    title: 'readelf',
    programs: ['readelf'],
    packages: ['binutils'],
    elsewhere: { fedora: ['binutils'], arch: ['binutils'] },
  },
];

const mmdebstrap: Requirement = {
  title: 'mmdebstrap',
  programs: ['mmdebstrap'],
  packages: ['mmdebstrap'],
};

/** What the tasks need from the system, in groups so that none installs more than it uses. */
export const requirements = {
  build: [
    {
      title: 'a C++ compiler',
      programs: ['g++', 'clang++', 'cl'],
      packages: ['g++'],
      elsewhere: { fedora: ['gcc-c++'], arch: ['gcc'] },
      macosCommand: 'xcode-select --install',
    },
    {
      title: 'CMake 3.21 or later',
      programs: ['cmake'],
      packages: ['cmake'],
      elsewhere: { fedora: ['cmake'], arch: ['cmake'], macos: ['cmake'] },
    },
    {
      title: 'Ninja',
      programs: ['ninja', 'ninja-build'],
      packages: ['ninja-build'],
      elsewhere: { fedora: ['ninja-build'], arch: ['ninja'], macos: ['ninja'] },
    },
    {
      title: 'Qt 6.4 or later: Qt Base, with its development files',
      programs: ['qmake6', 'qmake-qt6'],
      packages: [
        'qt6-base-dev',
        'qt6-base-dev-tools',
        'qt6-qpa-plugins',
        // CMake does not find Qt6::Gui without the OpenGL development files.
        'libgl-dev',
        'libopengl-dev',
        // EmbeddedView follows its host window through xcb.
        'libxcb1-dev',
      ],
      elsewhere: {
        fedora: ['qt6-qtbase-devel', 'libxcb-devel'],
        arch: ['qt6-base'],
        macos: ['qt'],
      },
    },
    qtDeclarative,
    {
      title: 'Qt UI Tools, for Designer forms',
      programs: ['qmake6', 'qmake-qt6'],
      packages: ['qt6-tools-dev'],
      elsewhere: { fedora: ['qt6-qttools-devel'], arch: ['qt6-tools'], macos: ['qt'] },
    },
  ],
  bindings: [castxml],
  // Debian's Qt Sql only recommends a driver. Elsewhere this one comes with Qt Base.
  sqlite: [
    {
      title: "Qt's driver for SQLite",
      programs: ['qmake6', 'qmake-qt6'],
      packages: ['libqt6sql6-sqlite'],
    },
  ],
  test: [
    { title: 'Xvfb, with xvfb-run', programs: ['xvfb-run'], packages: ['xvfb'] },
    { title: 'xauth', programs: ['xauth'], packages: ['xauth'] },
    { title: 'xdotool', programs: ['xdotool'], packages: ['xdotool'] },
    { title: 'mosquitto', programs: ['mosquitto', '/usr/sbin/mosquitto'], packages: ['mosquitto'] },
    { title: 'localedef, with the locale sources', programs: ['localedef'], packages: ['locales'] },
    {
      title: "Qt's qml tool",
      programs: ['/usr/lib/qt6/bin/qml', 'qml6', 'qml'],
      packages: ['qml-qt6'],
    },
    {
      title: "QML's Settings",
      programs: ['/usr/lib/qt6/bin/qml', 'qml6', 'qml'],
      packages: ['qml6-module-qt-labs-settings', 'qml6-module-qtcore'],
    },
    {
      title: "Qt's dialogs for QML, and its plugin for portals",
      programs: ['/usr/lib/qt6/bin/qml', 'qml6', 'qml'],
      packages: [
        'qml6-module-qtquick-dialogs',
        'qml6-module-qt-labs-platform',
        'qml6-module-qt-labs-folderlistmodel',
        'qt6-xdgdesktopportal-platformtheme',
      ],
    },
    {
      title: 'desktop-file-validate',
      programs: ['desktop-file-validate'],
      packages: ['desktop-file-utils'],
    },
    { title: 'gio', programs: ['gio'], packages: ['libglib2.0-bin'] },
    { title: 'Make', programs: ['make'], packages: ['make'] },
    { title: 'pkg-config', programs: ['pkg-config'], packages: ['pkgconf'] },
    { title: 'Git', programs: ['git'], packages: ['git'] },
    { title: 'OpenSSL', programs: ['openssl'], packages: ['openssl'] },
    ...deployTools,
  ],
  deploy: deployTools,
  roots: [{ title: 'debootstrap', programs: ['debootstrap'], packages: ['debootstrap'] }],
  i386: [
    mmdebstrap,
    { title: 'g++ for i386', programs: ['i686-linux-gnu-g++'], packages: ['g++-i686-linux-gnu'] },
  ],
  arm64: [
    mmdebstrap,
    {
      title: 'g++ for arm64',
      programs: ['aarch64-linux-gnu-g++'],
      packages: ['g++-aarch64-linux-gnu'],
    },
    // Not qemu-user-static or qemu-user-binfmt, which register themselves with the kernel.
    { title: 'qemu-user', programs: ['qemu-aarch64'], packages: ['qemu-user'] },
  ],
  mingw: [
    {
      title: 'mingw-w64',
      programs: ['x86_64-w64-mingw32-g++-posix'],
      packages: ['g++-mingw-w64-x86-64-posix'],
    },
    { title: 'Wine', programs: ['wine'], packages: ['wine', 'wine64'] },
  ],
  sanitize: [clang, symbolizer],
  bench: [
    { title: 'PyQt6, with QtQml', programs: ['python3'], packages: ['python3-pyqt6.qtqml'] },
    { title: 'GNU time', programs: ['time'], packages: ['time'] },
  ],
  docs: [doxygen],
  format: [clangFormat],
  lint: [clangFormat, clangTidy],
} satisfies Record<string, Requirement[]>;

export type Group = keyof typeof requirements;

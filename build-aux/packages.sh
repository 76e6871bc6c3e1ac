# shellcheck shell=bash disable=SC2034 # the scripts that source this file use the lists
# Every Debian 12 package that the project needs, by purpose.

BUILD_PACKAGES=(
  gcc libc6-dev meson ninja-build pkgconf gettext libglib2.0-dev libxml2-utils shared-mime-info
  libadwaita-1-dev libgtk-4-dev libcairo2-dev libpango1.0-dev libjson-glib-dev
  libfftw3-dev liblapacke-dev libgeos-dev
  libxml2-dev libpotrace-dev libgif-dev libgdk-pixbuf-2.0-dev
  libopenblas-openmp-dev # shares OpenMP's threads; the pthread flavour's would compete with them
)
FIGURE_PACKAGES=(fonts-dejavu-core)
WINDOW_PACKAGES=(adwaita-icon-theme librsvg2-common)
TEST_PACKAGES=(python3 xvfb xauth xdotool dbus dbus-daemon at-spi2-core imagemagick locales)
TEST_PACKAGES+=(python3-numpy python3-scipy python3-pil) # to read exported files back
TEST_PACKAGES+=(parallel bash-completion)
TEST_PACKAGES+=(appstream desktop-file-utils groff-base python3-polib) # to validate what is installed
BENCH_PACKAGES=(libhmat-oss-dev)
LINT_PACKAGES=(clang-format clang-tidy libomp-dev shellcheck flake8 mypy "${BENCH_PACKAGES[@]}")
DEB_PACKAGES=(dpkg-dev git)

# What the .deb needs besides the linked libraries, FIGURE_PACKAGES and WINDOW_PACKAGES.
UNLINKED_DEPENDS=(libopenblas0-openmp hicolor-icon-theme shared-mime-info)
UNLINKED_DEPENDS+=('dconf-gsettings-backend | gsettings-backend')

# shellcheck shell=bash
# Shared by the scripts of this folder and .ci/run: installing packages, building, running tests.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
RELEASE=${SCATTERSCOPE_BUILD:-$ROOT/_build/release}

# shellcheck source=build-aux/packages.sh
source "$ROOT/build-aux/packages.sh"

say() {
  printf '%s\n' "$*" >&2
}

is_installed() {
  dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

# install_packages PACKAGE...: installs those that are missing.
install_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    say "This system has no apt, so nothing is installed for you. If the next step fails," \
      "install your system's equivalents of these Debian packages: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  local advice="As root, run: apt-get update && apt-get install ${missing[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "Some packages are missing, and there is no sudo to install them with. $advice"
      exit 1
    fi
    as_root=(sudo)
  fi
  say "Installing ${as_root[*]:+with sudo }what is missing: ${missing[*]}"
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  # One unreachable source fails the update, though the others may have all that is needed.
  "${apt[@]}" update >&2 || true
  if ! "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null; then
    say "The packages could not be installed; their names are Debian 12's. $advice"
    exit 1
  fi
}

# configure FOLDER [MESON_OPTION...]: sets up a build folder, unless that is done.
configure() {
  local folder=$1 log
  shift
  [[ -f $folder/build.ninja ]] && return
  # Debian's alternatives prefer OpenBLAS's pthread flavour whenever it is installed.
  local blas
  blas=/usr/lib/$(cc -print-multiarch 2>/dev/null || true)/openblas-openmp/pkgconfig
  [[ -d $blas ]] && set -- "--pkg-config-path=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$blas" "$@"
  # Gold links the many test programs three times as fast as the default linker.
  command -v ld.gold >/dev/null && local -x CC_LD=${CC_LD:-gold}
  if ! log=$(meson setup "$folder" "$ROOT" "$@" 2>&1); then
    say "$log"
    return 1
  fi
}

# compile FOLDER [TARGET...]: shows progress on a terminal, and otherwise only diagnostics.
compile() {
  local quiet=(--quiet)
  [[ -t 2 ]] && quiet=()
  say "Building in ${1#"$ROOT/"}"
  ninja "${quiet[@]}" -C "$@" >&2
}

# build_release [TARGET...]
build_release() {
  configure "$RELEASE" --buildtype=release && compile "$RELEASE" "$@"
}

# run_tests FOLDER [MESON_TEST_ARGUMENT...]: ends with the line "N passed, N failed".
run_tests() {
  local folder=$1 status=0
  shift
  local log=$folder/meson-logs/testlog.json
  rm -f "$log"
  # Tests run side by side, where threads that spin would take each other's cores.
  OMP_WAIT_POLICY=passive meson test -C "$folder" --no-rebuild --print-errorlogs "$@" || status=1
  python3 "$ROOT/build-aux/count-tests.py" "$log" || status=1
  return "$status"
}

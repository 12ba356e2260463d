# Shared by start, test and CI. All progress goes to stderr, which leaves stdout to the program.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
preset=${SWITCHYARD_PRESET:-default}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian; assuming that equivalents of installer/packages.txt are installed." >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

build() {
    install_missing $(grep -v '^#' "$root/installer/packages.txt")
    if [[ ! -e $root/build/switchyard ]]; then
        echo "Building Switchyard on $(nproc) cores. The first build takes some minutes, and later ones seconds." >&2
    fi
    (
        cd "$root"
        echo "Looking for the compiler and the libraries"
        cmake --preset "$preset" >/dev/null
        NINJA_STATUS='[%p, step %f of %t, %e s] ' cmake --build --preset "$preset" --target "$1"
    ) >&2
}

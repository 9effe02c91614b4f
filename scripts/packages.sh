# shellcheck shell=bash disable=SC2034
# The Debian packages behind each of ./run's commands, and how they get installed.

build_packages=(
    gcc libc6-dev meson ninja-build pkg-config gettext libxml2-utils
    libgtk-4-dev libadwaita-1-dev libarchive-dev libxml2-dev libxlsxwriter-dev libuchardet-dev
    libyajl-dev
    adwaita-icon-theme fonts-cantarell fonts-wqy-microhei librsvg2-common shared-mime-info libgsl-dev
)
test_packages=(
    xvfb xauth xdotool dbus at-spi2-core python3-pyatspi poppler-utils locales
    desktop-file-utils appstream flatpak-builder mandoc bash-completion zsh
)
deb_packages=(build-essential debhelper lintian)
lint_packages=(git clang-format clang-22 clang-tidy-22 shellcheck flake8 mypy)

install_packages() {
    # Elsewhere than on Debian's family, Meson names what is missing.
    command -v dpkg-query >/dev/null || return 0

    local installed package missing=() as_root=()
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n')
    for package in "$@"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    echo "Installing: ${missing[*]}" >&2
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

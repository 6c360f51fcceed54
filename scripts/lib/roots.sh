# shellcheck shell=bash
# Debian roots for building and for the virtual machine. Each is made once and kept in the cache, under a name that
# holds a digest of what went into it. Source common.sh first.

cache=${LCDCTL_CACHE:-/var/cache/lcdctl-roots}

codename() {
    case $1 in
    12 | bookworm) echo bookworm ;;
    13 | trixie) echo trixie ;;
    *) die "'$1' is not a supported Debian release; use 12 or 13" ;;
    esac
}

configured_mirror() {
    # shellcheck disable=SC2016 # the placeholder is apt's
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Prints nothing on a relative of Debian, whose apt has no mirror of it. mmdebstrap then takes its own default.
mirror() {
    [[ $(configured_mirror) ]] || as_root apt-get update -qq >&2
    local uri
    uri=$(configured_mirror)
    case $uri in
    mirror+file:*) awk '/^[a-z]/ { print $1; exit }' "$(realpath "${uri#mirror+file:}")" ;;
    *) echo "$uri" ;;
    esac
}

# bootstrap CODENAME FOLDER [MMDEBSTRAP_OPTION...]
bootstrap() {
    local uri proxies
    uri=$(mirror)
    proxies=$(apt-config dump Acquire::http::Proxy Acquire::https::Proxy)
    # shellcheck disable=SC2016 # $1 is the root, in mmdebstrap's hook
    as_root mmdebstrap --variant=apt --skip=cleanup/apt/lists --aptopt="$proxies APT::Install-Recommends false;" \
        --dpkgopt=force-unsafe-io --customize-hook='cp /etc/hosts "$1/etc/"' "${@:3}" "$1" "$2" ${uri:+"$uri"}
}

# cached NAME INPUTS COMMAND... prints the folder that `COMMAND... FOLDER` made from INPUTS, running it if need be.
# A new one replaces those of the same NAME.
cached() {
    local name=$1 folder log
    folder=$cache/$name.$(sha256sum <<<"$2 $(declare -f bootstrap "$3")" | cut -c1-12)
    if [[ ! -d $folder ]]; then
        need roots
        say "making $folder"
        as_root mkdir -p "$cache"
        as_root find "$cache" -maxdepth 1 -name "$name.*" -exec rm -rf --one-file-system {} +
        log=$(mktemp)
        # A failure ends the shell that runs the command, wherever it happens; the trap then shows why.
        (
            trap '(($? == 0)) || tail -n 40 "$log" >&2; rm "$log"' EXIT
            ("${@:3}" "$folder.partial") &>"$log"
        )
        as_root mv "$folder.partial" "$folder"
    fi
    echo "$folder"
}

# make_build_root CODENAME ARCHITECTURE FOLDER
make_build_root() {
    local native profiles=pkg.lcdctl.root compiler=build-essential
    native=$(dpkg --print-architecture)
    [[ $2 == "$native" ]] || profiles+=,cross compiler=crossbuild-essential-$2
    bootstrap "$1" "$3" --architectures="$native,$2" --include="$compiler" \
        --customize-hook="mkdir -p \"\$1/source/debian\" && cp debian/control \"\$1/source/debian/\"" \
        --customize-hook="chroot \"\$1\" apt-get build-dep --yes -a $2 -P $profiles /source"
}

# build_root CODENAME ARCHITECTURE prints the root that builds the package for them.
build_root() {
    cached "build-$1-$2" "$(packages build unit e2e package root)" make_build_root "$1" "$2"
}

# make_machine CODENAME FOLDER
make_machine() {
    as_root mkdir "$2"
    # shellcheck disable=SC2016 # $1 is the root, in mmdebstrap's hooks
    bootstrap "$1" "$2/root" --include="$(packages guest | paste -sd,)" \
        --setup-hook='tests/system/prepare-guest before "$1"' --customize-hook='tests/system/prepare-guest after "$1"'
    as_root mke2fs -q -t ext4 -d "$2/root" "$2/disk" 3G
    as_root chmod a+r "$2/disk" "$2/root/vmlinuz" "$2/root/initrd.img"
}

# machine CODENAME prints the folder with the system test's `disk`, and the `root` that it is an image of.
machine() {
    cached "machine-$1" "$(packages guest && cat tests/system/prepare-guest)" make_machine "$1"
}

# make_zero FOLDER
make_zero() {
    as_root mkdir "$1"
    bootstrap bookworm "$1/root" --variant=extract --architectures=armel \
        --include=linux-image-rpi,busybox-static,mosquitto,mosquitto-clients,python3
}

# zero prints the folder whose `root` has the kernel and the programs of the Pi Zero test.
zero() { cached zero '' make_zero; }

# in_root ROOT FOLDER COMMAND... runs a command in ROOT, with FOLDER as its working folder /build. The mounts are in a
# namespace of their own, and go when it ends.
in_root() {
    # shellcheck disable=SC2016 # the inner shell expands these
    as_root unshare --mount --propagation private sh -ec '
        root=$1 folder=$2 ccache=$3
        shift 3
        mkdir -p "$root/build" "$root/ccache" "$ccache"
        mount --bind "$folder" "$root/build"
        mount --bind "$ccache" "$root/ccache"
        for kernel in dev proc sys; do mount --rbind "/$kernel" "$root/$kernel"; done
        exec chroot "$root" env -i -C /build HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin CCACHE_DIR=/ccache "$@"
    ' sh "$1" "$2" "$cache/ccache" "${@:3}"
}

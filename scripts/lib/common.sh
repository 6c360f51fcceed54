# shellcheck shell=bash
# Sourced by every script: strict mode, the top of the checkout as working folder, and the package list.

set -euo pipefail
shopt -s inherit_errexit
script=$(realpath "$0")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Debian's tools come first: another Python or CMake on the PATH would not see the packages that are installed here.
export PATH=/usr/bin:/usr/sbin:$PATH
# For new build folders; one that exists keeps its generator.
export CMAKE_GENERATOR=Ninja

say() { printf '%s: %s\n' "${script##*/}" "$*" >&2; }

die() {
    say "$@"
    exit 1
}

# usage [STATUS] prints the comment at the top of the script, and exits.
usage() {
    sed -n '2,/^[^#]/s/^# \?//p' "$script" >&"$((${1:-2} ? 2 : 1))"
    exit "${1:-2}"
}

case ${1:-} in -h | --help) usage 0 ;; esac

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        die "this needs root, and sudo is not installed: $*"
    fi
}

# packages GROUP... prints the names in these groups of debian/control.
packages() {
    awk -v wanted=" $* " '
        /^$/ { exit }
        /^# \[/ { group = substr($2, 2, length($2) - 2) }
        /^ / && index(wanted, " " group " ") { sub(/[:,].*/, "", $1); print $1 }' debian/control | sort -u
}

installed_packages() {
    dpkg-query --show --showformat '${db:Status-Status} ${Package},${Provides}\n' |
        sed -n 's/^installed //p' | tr , '\n' | awk 'NF { print $1 }' | sort -u
}

apt_install() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends --no-remove \
        -o DPkg::Lock::Timeout=300 "$@" >&2
}

# The tests run LCDproc's and Mosquitto's programs. Those packages would also start a server, now and at every boot.
install_without_services() {
    local services status=0
    mapfile -t services < <(printf '%s\n' "$@" | sed -En 's/^(lcdproc|mosquitto)$/&.service/p')
    if ((${#services[@]} == 0)); then
        apt_install "$@"
        return
    fi
    [[ ! -d /run/systemd/system ]] || as_root systemctl --quiet mask --runtime "${services[@]}"
    apt_install "$@" || status=$?
    [[ ! -d /run/systemd/system ]] || as_root systemctl --quiet unmask --runtime "${services[@]}"
    ((status == 0)) || return "$status"
    as_root systemctl --quiet disable "${services[@]}"
}

# need GROUP... installs the packages of these groups that are missing.
need() {
    command -v apt-get >/dev/null || die "this needs Debian or a relative; debian/control lists the packages it uses"
    local missing
    mapfile -t missing < <(comm -23 <(packages "$@") <(installed_packages))
    ((${#missing[@]})) || return 0
    say "installing ${missing[*]}"
    as_root apt-get update -qq || say "some package lists could not be updated; going on with those at hand"
    install_without_services "${missing[@]}"
}

# One compiler a core, as far as each can have 650 MB.
build_jobs() {
    awk -v cores="$(nproc)" '/^MemTotal/ { fit = int($2 / 650000); print (fit < 1 ? 1 : fit < cores ? fit : cores) }' \
        /proc/meminfo
}

# build FOLDER [CMAKE_OPTION...] [-- TARGET...] configures and builds.
build() {
    local folder=$1 options=()
    shift
    while (($#)) && [[ $1 != -- ]]; do
        options+=("$1")
        shift
    done
    cmake -B "$folder" --log-level=WARNING "${options[@]}"
    cmake --build "$folder" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(build_jobs)}" ${2:+--target} "${@:2}"
}

# Builds, and runs a daemon with a simulated 20x4 panel until the script ends. `lcdctl` then speaks to that.
start_simulation() {
    local folder=${BUILD_DIR:-build}
    build "$folder" -- lcdctld lcdctl lcdctl-dbus lcdctl-screenshot lcdctl-dashboard >&2
    PATH=$(realpath "$folder/bin"):$PATH
    LCDCTL_SOCKET=$(mktemp -d)/lcdctl.sock
    export LCDCTL_SOCKET
    lcdctld --simulate 20x4 --socket "$LCDCTL_SOCKET" --dbus off --log-level error &
    simulation=$!
    trap 'kill "$simulation" 2>/dev/null && wait "$simulation"; rm -r "${LCDCTL_SOCKET%/*}"' EXIT
    lcdctl wait --timeout 30s
}

# run_tests FOLDER [CTEST_OPTION...] runs one test more than there are cores, since the end-to-end tests mostly wait.
run_tests() {
    ctest --test-dir "$1" --output-on-failure --no-tests=error --parallel $(($(nproc) + 1)) "${@:2}"
}

# package_folder CODENAME ARCHITECTURE is where scripts/package puts what it built.
package_folder() { echo "$PWD/build/packages/$1-$2"; }

# run_stages 'KNOWN...' [NAME...] calls the script's `run_stage NAME` for each name, or else for all that are known.
# It prints their times, and fails if any failed.
run_stages() {
    local known stage start status failures=0 summary=''
    read -ra known <<<"$1"
    shift
    (($#)) || set -- "${known[@]}"
    for stage; do
        [[ " ${known[*]} " == *" $stage "* ]] || usage
    done
    for stage; do
        printf '\n==== %s\n' "$stage"
        start=$SECONDS
        # Not `run_stage || ...`, which would turn off errexit inside it.
        set +e
        (
            set -e
            run_stage "$stage"
        )
        status=$?
        set -e
        ((status == 0)) || ((++failures))
        summary+=$(printf '\n%-12s %5d s  %s' "$stage" $((SECONDS - start)) "$( ((status)) && echo FAILED || echo ok)")
    done
    printf '\n==== %d s in all%s\n' "$SECONDS" "$summary"
    ((failures == 0))
}

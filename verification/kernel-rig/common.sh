#!/bin/bash
# What setup and run share. Both set $here first.

cache=${KERNEL_RIG_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcm4j-kernel-rig}
# Named after its sources, so that a guest is never out of date.
build=$cache/$(cat "${here:?}"/{setup,setup-systemd,guest/*,module/*} | sha256sum | cut -c 1-12)

fail() {
  echo "kernel rig: $*" >&2
  exit 125
}

# The host's package sources, with lists and a cache of the rig's own.
host=$(dpkg --print-architecture)
apt=(-o Dir::State::Lists="$build/apt/lists" -o Dir::State::status="$build/apt/status"
  -o Dir::Cache="$build/apt/cache" -o APT::Sandbox::User="$(id -un)"
  -o APT::Architecture=arm64 -o APT::Architectures="arm64,$host")

update_package_lists() {
  mkdir -p "$build"/apt/{lists/partial,cache/archives/partial}
  : >"$build/apt/status"
  apt-get -qq "${apt[@]}" update
}

# boot DIRECTORY TRACE COMMAND...: prints the command's output and returns its status. With $system set to
# systemd, the command runs in the root that setup-systemd built.
boot() {
  local directory=$1 trace=$2 job argument share status
  shift 2
  job=$(mktemp -d "$build/job.XXXXXX")
  {
    printf 'cd /host && exec'
    for argument; do
      printf " '%s'" "${argument//\'/\'\\\'\'}"
    done
    echo
  } >"$job/command"

  local shares=()
  for share in "root,readonly=on=$build/root" "host=$directory" "job=$job"; do
    local options=${share%%=/*} path=/${share#*=/}
    local tag=${options%%,*}
    # QEMU reads a doubled comma as a comma.
    shares+=(-fsdev "local,id=$options,security_model=none,path=${path//,/,,}"
      -device "virtio-9p-device,fsdev=$tag,mount_tag=$tag")
  done
  # The guest reports through its files, so QEMU's own status adds nothing.
  timeout "${KERNEL_RIG_TIMEOUT:-1800}" qemu-system-aarch64 -M virt -accel tcg -cpu cortex-a72 -m 1536 \
    -nic none -nodefaults -display none -no-reboot -serial "file:$job/console" \
    -kernel "$build/Image" -initrd "$build/initrd" "${shares[@]}" \
    -append "console=ttyAMA0 quiet panic=-1 mitigations=off cryptomgr.notests system=${system:-}" </dev/null || true

  [[ ! -e $job/output ]] || cat "$job/output"
  [[ -s $job/status ]] || fail "the guest failed or timed out; see $job/console"
  cp "$job/trace" "$trace"
  status=$(<"$job/status")
  rm -r "$job"
  return "$status"
}

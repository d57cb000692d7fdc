# shellcheck shell=sh
# Java heeds the memory limit of its own control group alone. Slurm and systemd set theirs on a group further up.

# Sets inherited_limit to the lowest limit of the groups above this process's own, in bytes, if that is lower than what
# Java sees by itself; otherwise to nothing. Its argument goes before /proc and /sys, and is empty except in tests.
find_inherited_limit() {
    inherited_limit=
    [ -r "$1/proc/self/cgroup" ] && read -r _ lowest _ <"$1/proc/meminfo" || return 0
    lowest=$((lowest * 1024))
    while IFS=: read -r _ controllers own; do
        case ,$controllers, in
            ,,) groups=$1/sys/fs/cgroup name=memory.max ;;
            *,memory,*) groups=$1/sys/fs/cgroup/memory name=memory.limit_in_bytes ;;
            *) continue ;;
        esac
        own=${own%/}
        group=$own
        while :; do
            # The comparison fails on "max", which is no limit.
            if { read -r limit <"$groups$group/$name" && [ "$limit" -lt "$lowest" ]; } 2>/dev/null; then
                lowest=$limit
                [ "$group" = "$own" ] || inherited_limit=$limit
            fi
            case $group in
                */*) group=${group%/*} ;;
                *) break ;;
            esac
        done
    done <"$1/proc/self/cgroup"
}

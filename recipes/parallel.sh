#!/bin/sh
# Runs a long job as shards under GNU parallel, one on each core, and prints the merged result.
#
#   recipes/parallel.sh FOLDER SHARDS erdos-straus check --to 1e18
#
# The checkpoints go to FOLDER, and the same command resumes from them. AHMES names the binary.
# GNU parallel takes further options, such as --jobs or --sshloginfile, from PARALLEL.
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 FOLDER SHARDS COMMAND..." >&2
    exit 2
fi
ahmes=${AHMES:-ahmes} folder=$1 shards=$2
shift 2

mkdir -p "$folder"
seq "$shards" | parallel --quote --halt soon,fail=1 \
    "$ahmes" "$@" --threads 1 --shard "{}/$shards" --checkpoint "$folder/{}.ckpt" >/dev/null
"$ahmes" merge "$folder"/*.ckpt

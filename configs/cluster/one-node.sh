#!/bin/bash
# A sweep within one SLURM job, which needs no cluster.
#     sbatch configs/cluster/one-node.sh
#SBATCH --job-name=orbpack-sweep
#SBATCH --cpus-per-task=32
#SBATCH --mem=16G
#SBATCH --time=04:00:00
#SBATCH --requeue

exec orbpack sweep configs/leo-to-geo.yaml -o study.h5 --workers "$SLURM_CPUS_PER_TASK" \
    --vary spacecraft.thrust=1kN:10kN:50:log --vary burns=2,3,5,8

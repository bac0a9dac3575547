#!/bin/bash
# A sweep on four worker jobs under SLURM. From the clone, with orbpack's environment active:
#     sbatch configs/cluster/slurm.sh
# This small job holds the scheduler and writes the study. Submit it again to resume.
#SBATCH --job-name=orbpack-sweep
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=05:00:00
#SBATCH --requeue

exec python configs/cluster/on_queue.py slurm 4 configs/leo-to-geo.yaml -o study.h5 \
    --vary spacecraft.thrust=1kN:10kN:50:log --vary burns=2,3,5,8

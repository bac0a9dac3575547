#!/bin/bash
# A sweep on four worker jobs under PBS. From the clone, with orbpack's environment active:
#     qsub configs/cluster/pbs.sh
# This small job holds the scheduler and writes the study. Submit it again to resume.
#PBS -N orbpack-sweep
#PBS -l select=1:ncpus=2:mem=2gb
#PBS -l walltime=05:00:00
#PBS -V

cd "$PBS_O_WORKDIR" || exit
exec python configs/cluster/on_queue.py pbs 4 configs/leo-to-geo.yaml -o study.h5 \
    --vary spacecraft.thrust=1kN:10kN:50:log --vary burns=2,3,5,8

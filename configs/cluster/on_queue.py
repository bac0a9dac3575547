"""Submit worker jobs through dask-jobqueue, and run a sweep on them.

python on_queue.py slurm|pbs JOBS PROBLEM.yaml --vary ... -o STUDY.h5
"""

import argparse
import signal
import subprocess
import sys
from pathlib import Path

import dask
import yaml
from dask_jobqueue import PBSCluster, SLURMCluster

CLUSTERS = {"slurm": SLURMCluster, "pbs": PBSCluster}
NO_DASHBOARD = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("queue", choices=CLUSTERS)
parser.add_argument("jobs", type=int)
parser.add_argument("sweep", nargs=argparse.REMAINDER, help="the arguments of orbpack sweep")
options = parser.parse_args()

settings = yaml.safe_load(Path(__file__).with_name("jobqueue.yaml").read_text())
dask.config.update(dask.config.config, settings)

with CLUSTERS[options.queue](scheduler_options=NO_DASHBOARD) as cluster:
    cluster.scale(jobs=options.jobs)
    joining = ["--scheduler", cluster.scheduler_address]
    sweep = subprocess.Popen(
        [sys.executable, "-m", "orbpack_cli", "sweep", *options.sweep, *joining]
    )
    # When this job is cancelled, the sweep saves its table and then the worker jobs are cancelled.
    signal.signal(signal.SIGTERM, lambda *_: sweep.terminate())
    status = sweep.wait()
sys.exit(status if status >= 0 else 128 - status)

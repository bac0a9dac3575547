# The worker jobs that on_queue.py submits. Change these to suit your site.
jobqueue:
  slurm: &worker_job
    name: orbpack-worker
    queue: null      # the partition or queue; null takes the site's default
    account: null
    interface: null  # the network between nodes, such as ib0
    cores: 16        # cases that one job solves at once
    memory: 16GB     # for the whole job
    walltime: "04:00:00"
    processes: 1     # each thread of a worker drives a solver process of its own
    worker-extra-args: [--no-dashboard, --dashboard-address, "127.0.0.1:0"]
  pbs: *worker_job

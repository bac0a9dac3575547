"""`orbpack sweep --scheduler`, against a scheduler and workers in processes of their own."""

import json
import socket
from concurrent.futures import Future
from pathlib import Path

import dask
from distributed import KilledWorker

from orbpack.studies.axes import parse_axis
from orbpack.studies.dispatch import Dispatcher
from orbpack.studies.outcome import Outcome
from orbpack.studies.study import Recipe, plan_study

THRUSTS = "sweep p.yaml --vary spacecraft.thrust=1:16:16"
LOOPBACK = "--host 127.0.0.1 --no-dashboard --dashboard-address 127.0.0.1:0"


def test_a_cluster_that_loses_a_worker_gives_the_local_table(lab):
    scheduler = lab.start(f"scheduler {LOOPBACK} --port 0 --scheduler-file s.json", "dask")
    options = "--scheduler-file s.json --nthreads 1 --no-nanny --local-directory scratch"
    workers = {}
    for _ in range(2):
        worker = lab.start(f"worker {LOOPBACK} {options}", "dask")
        workers[worker.pid] = worker
    lab.run(f"{THRUSTS} -o local.h5 --workers 1")
    lab.until(lambda: Path("s.json").exists() and Path("s.json").read_text().endswith("}"))

    Path("starts.log").unlink()
    lab.set_faults({"1": "wait"})
    sweep = lab.start(f"{THRUSTS} -o joined.h5 --scheduler s.json")
    (held,) = lab.until(lambda: [start for start in lab.starts() if start.thrust == "1"])
    workers[held.parent].kill()
    Path("go").touch()
    assert sweep.wait() == 0
    assert {start.parent for start in lab.starts()} == set(workers)
    assert Path("joined.csv").read_bytes() == Path("local.csv").read_bytes()

    Path("starts.log").unlink()
    lab.set_faults({"16": "hang"})
    address = json.loads(Path("s.json").read_text())["address"]
    sweep = lab.start(f"{THRUSTS} -o cut.h5 --scheduler {address}")
    lab.until(lambda: any(start.thrust == "16" for start in lab.starts()))
    scheduler.kill()
    assert sweep.wait() == 1
    assert "the connection to the scheduler was lost" in sweep.stderr.read()
    assert {"extremal", "pending"} <= {row["status"] for row in lab.rows("cut.csv")}


def test_a_scheduler_that_does_not_answer_is_one_line(lab):
    with socket.socket() as closed, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        closed.bind(("127.0.0.1", 0))
        run = lab.run(f"{THRUSTS} -o s.h5 --scheduler tcp://127.0.0.1:{closed.getsockname()[1]}")
    assert (run.status, run.err.count("\n")) == (1, 1)
    assert "cannot reach the scheduler" in run.err
    assert list(Path().glob("s.*")) == []


class Task(Future):
    def release(self):
        self.client.held.pop(self, None)


class DeadlyCluster:
    """A client whose workers die of one case, and lose every task that is out with it."""

    status = "running"

    def __init__(self, deadly):
        self.deadly, self.held = deadly, {}

    def nthreads(self):
        return {"worker": 2}

    def submit(self, solve, key):
        task = Task()
        task.client, self.held[task] = self, solve.__self__.cases
        if any(self.deadly in cases for cases in self.held.values()):
            task.set_exception(KilledWorker(key, None, 3))
        else:
            task.set_result(([Outcome(case, "extremal") for case in self.held[task]], 0.01))
        return task


def test_only_the_case_that_kills_workers_is_blamed(lab):
    study = plan_study("p.yaml", [parse_axis("final.a=2:3:60")])
    recipe = Recipe(study.problem, "solve", "", False, 1.0)
    dispatcher = Dispatcher(DeadlyCluster(20), study, recipe, iter(range(60)), 60)
    outcomes = [outcome for batch in dispatcher for outcome in batch]
    assert sorted(outcome.case for outcome in outcomes) == list(range(60))
    assert [outcome.case for outcome in outcomes if outcome.status == "failed"] == [20]

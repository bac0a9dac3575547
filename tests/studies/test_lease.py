from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from orbpack import InputError
from orbpack.studies import lease
from orbpack.studies.lease import Lease
from orbpack.studies.outcome import StudyError


@pytest.fixture
def take(tmp_path, monkeypatch):
    monkeypatch.setattr(lease, "BEAT_SECONDS", 0.01)
    monkeypatch.setattr(lease, "LOOK_SECONDS", 0.005)
    return lambda notify=print: Lease(tmp_path / "work", "s.h5", notify)


def test_of_many_that_start_together_exactly_one_writes(take, tmp_path):
    def contend(barrier):
        barrier.wait()
        try:
            return take()
        except InputError as error:
            return str(error)

    for _ in range(5):
        with ThreadPoolExecutor(6) as pool:
            results = list(pool.map(contend, [Barrier(6)] * 6))
        (winner,) = (each for each in results if isinstance(each, Lease))
        assert sum("another sweep is writing it" in str(each) for each in results) == 5
        winner.release()
        assert not (tmp_path / "work").exists()


def test_a_live_holder_on_another_machine_is_respected(take, monkeypatch):
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr(lease.socket, "gethostname", lambda: "node+7")
        holder = take()
    with pytest.raises(InputError, match=r"process \d+ on node\+7"):
        take()
    holder.confirm()
    holder.release()


def test_a_silent_holder_is_replaced_and_learns_of_it(take, monkeypatch):
    monkeypatch.setattr(lease, "SILENCE_SECONDS", 0.1)
    with monkeypatch.context() as suspended:
        suspended.setattr(Lease, "_beat", lambda _: None)
        sleeper = take()
    messages = []
    heir = take(messages.append)
    assert "to be sure that process" in messages[0]
    with pytest.raises(StudyError, match="taken over"):
        sleeper.confirm()
    sleeper.release()
    heir.confirm()
    heir.release()

"""The working tree beside any git revision: `make compare`.

The revision is installed apart, under build/revisions. Both sides then run the same commands in
turn, and their statuses, masses, times, JSON keys and legacy files are compared. The exit status
is 1 if the working tree has lost anything.
"""

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from campaign_problems import campaign_problem
from orbpack import load_transfer
from orbpack.formats.problem_writer import format_problem

ROOT = Path(__file__).resolve().parents[1]
RELEASED = "dc567ca"
NOTABLE = 1e-6  # of the mass, or of the time where that is what is least
MOST_LOSSES = 0.01  # of the problems: a local search may settle on another optimum

# Runs in either interpreter, so it uses only the command line. One process serves every problem,
# which keeps the imports out of the times.
WORKER = """
import contextlib, io, json, sys
from orbpack_cli.main import main
for line in sys.stdin:
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(Exception):
        main(json.loads(line))
    print(json.dumps(json.loads(out.getvalue())), flush=True)
"""


class Side:
    """One installation, by the folder of its interpreter and commands."""

    def __init__(self, folder: Path, scratch: Path) -> None:
        self.environment = {**os.environ, "PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}
        self.scratch = scratch
        scratch.mkdir()
        self.worker = subprocess.Popen(
            [folder / "python", "-c", WORKER],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            cwd=scratch,
        )

    def result(self, *words: str) -> dict:
        print(json.dumps([*words, "--json"]), file=self.worker.stdin, flush=True)
        return json.loads(self.worker.stdout.readline())

    def legacy_files(self, script: Path) -> Path:
        folder = self.scratch / script.stem
        subprocess.run(["sh", script, folder], env=self.environment, capture_output=True)
        return folder

    def close(self) -> None:
        self.worker.communicate()


@dataclass(frozen=True)
class Pairing:
    """One problem's two JSON results."""

    name: str
    old: dict
    new: dict
    least_time: bool = False

    @property
    def broken(self) -> bool:
        return self.old["status"] != "failed" and self.new["status"] == "failed"

    @property
    def solved(self) -> bool:
        return "failed" not in (self.old["status"], self.new["status"])

    @property
    def loss(self) -> float:
        """How much worse the new answer is, relative. A gain is negative."""
        if not self.solved:
            return 0.0
        if not self.least_time and self.old["final_mass"]:
            return 1 - self.new["final_mass"] / self.old["final_mass"]
        key = "transfer_time" if self.least_time else "delta_v"
        return (self.new[key] - self.old[key]) / (self.old[key] or 1.0)

    @property
    def lost_keys(self) -> set[str]:
        if not self.solved:
            return set()
        # A list may be empty on one side, and then it shows none of its keys.
        empty = tuple(f"{key}." for key, value in self.new.items() if value == [])
        return {key for key in keys_of(self.old) - keys_of(self.new) if not key.startswith(empty)}

    def differences(self) -> list[str]:
        found = [f"keys lost: {', '.join(sorted(self.lost_keys))}"] if self.lost_keys else []
        if self.old["status"] != self.new["status"]:
            found.append(f"{self.old['status']} -> {self.new.get('reason') or self.new['status']}")
        if abs(self.loss) > NOTABLE:
            found.append(f"{'loses' if self.loss > 0 else 'gains'} {abs(self.loss):.1e}")
        return found


def keys_of(value: object, prefix: str = "") -> set[str]:
    """Return the dotted keys of a JSON value, with those of the objects in its lists."""
    if isinstance(value, list):
        return {key for item in value for key in keys_of(item, prefix)}
    if not isinstance(value, dict):
        return set()
    inner = (keys_of(item, f"{prefix}{key}.") for key, item in value.items())
    return {prefix + key for key in value}.union(*inner)


def installed(revision: str) -> Path:
    """Return the folder of the revision's commands, and install it first if need be."""
    commit = _output("git", "rev-parse", "--verify", f"{revision}^{{commit}}")
    home = ROOT / "build" / "revisions" / commit
    folder = home / "environment" / "bin"
    if not (folder / "orbpack").exists():
        print(f"Installing {revision} in {home}", flush=True)
        (source := home / "source").mkdir(parents=True, exist_ok=True)
        _output("git", "archive", "--output", home / "source.tar", commit)
        _output("tar", "-xf", home / "source.tar", "-C", source)
        _output(sys.executable, "-m", "venv", folder.parent)
        _output(folder / "python", "-m", "pip", "install", "--quiet", source)
    return folder


def _output(*words: object) -> str:
    done = subprocess.run(words, cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, words))} failed:\n{done.stderr}")
    return done.stdout.strip()


def command_for(text: str) -> str:
    """Return the command that a problem file's comments name, or else `solve`."""
    named = re.search(r"^#.*orbpack (impulse|escape)\b", text, re.MULTILINE)
    return named[1] if named else "solve"


def paired(path: Path, old: Side, new: Side) -> Pairing:
    text, stored = path.read_text(), old.scratch / "stored.h5"
    command = command_for(text)
    before = old.result(command, str(path), "-o", str(stored))
    after = new.result(command, str(path))
    if before["status"] != "failed" and after["status"] != "failed":
        opened = new.result("show", str(stored))
        if (opened["status"], opened.get("burns")) != (before["status"], before["burns"]):
            after = {"status": "failed", "reason": "the revision's file does not open whole"}
    return Pairing(path.stem, before, after, command == "escape" or "objective: time" in text)


def changed_files(first: Path, second: Path) -> list[str]:
    names = {
        path.relative_to(top).as_posix()
        for top in (first, second)
        for path in top.rglob("*")
        if path.is_file()
    }
    return [name for name in sorted(names) if _content(first / name) != _content(second / name)]


def _content(path: Path) -> object:
    """Return a file's bytes, or a result's burns, since its bytes include the time taken."""
    if not path.exists():
        return None
    return load_transfer(path).burns if path.suffix == ".h5" else path.read_bytes()


def summary(pairings: list[Pairing]) -> bool:
    """Print the totals, and return whether the working tree has kept everything."""
    solved = [each for each in pairings if each.solved]
    broken = sum(each.broken for each in pairings)
    mended = sum(each.old["status"] == "failed" != each.new["status"] for each in pairings)
    losses = [each.loss for each in pairings if each.loss > NOTABLE]
    gains = sum(each.loss < -NOTABLE for each in pairings)
    print(f"{len(pairings)} problems: {broken} newly fail, {mended} newly solve")
    print(f"{len(losses)} lose over {NOTABLE:g}, at worst {max(losses, default=0):.1e}")
    print(f"{gains} gain over {NOTABLE:g}")
    if solved:
        old, new = ([getattr(p, side)["solve_seconds"] for p in solved] for side in ("old", "new"))
        for name, measure in (("median", statistics.median), ("total", sum)):
            before, after = measure(old), measure(new)
            print(f"{name} time: {before:.4g} s -> {after:.4g} s, ratio {after / before:.2f}")
    keys_kept = not any(each.lost_keys for each in pairings)
    return not broken and keys_kept and len(losses) <= MOST_LOSSES * len(pairings)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", type=Path, help="by default, every config")
    parser.add_argument("--revision", default=RELEASED)
    parser.add_argument("--campaign", type=int, default=0, help="random problems to add")
    parser.add_argument("--first-seed", type=int, default=500_000)
    parser.add_argument("--no-legacy", action="store_true", help="leave out the legacy samples")
    options = parser.parse_args()
    paths = [path.resolve() for path in options.problems] or sorted(ROOT.glob("configs/*.yaml"))
    with tempfile.TemporaryDirectory() as name:
        scratch, pairings, same = Path(name), [], True
        for seed in range(options.first_seed, options.first_seed + options.campaign):
            paths.append(scratch / f"seed-{seed}.yaml")
            paths[-1].write_text(format_problem(campaign_problem(seed)[1]))
        old = Side(installed(options.revision), scratch / "old")
        new = Side(Path(sys.executable).parent, scratch / "new")
        for path in paths:
            pairings.append(pairing := paired(path, old, new))
            if differences := pairing.differences():
                print(f"{pairing.name}: {'; '.join(differences)}", flush=True)
        for script in [] if options.no_legacy else sorted(ROOT.glob("configs/legacy/*.sh")):
            changed = changed_files(old.legacy_files(script), new.legacy_files(script))
            print(f"{script.name}: {', '.join(changed) + ' differ' if changed else 'same files'}")
            same &= not changed
        old.close()
        new.close()
    return 0 if summary(pairings) and same else 1


if __name__ == "__main__":
    sys.exit(main())

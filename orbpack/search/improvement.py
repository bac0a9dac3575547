"""Changing a converged chain's structure, one burn at a time, while that saves propellant."""

from collections.abc import Callable, Iterator

import numpy as np

from orbpack.control.elements import DELTA_V, LONGITUDE, TURN, wrapped
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import Chain, converge
from orbpack.shooting.patched.editing import with_burn_at, with_burn_divided, without_burn
from orbpack.shooting.patched.switching import Opening, openings
from orbpack_kernels.primer import switching_function

MOST_MOVES = 12
LONG = 3.5  # radians: a burn this long is far from its impulse, and from its estimated worth
DEAR = 2.0  # times the least worth: dividing a burn that loses more could pay for one
ALONE = 0.1  # of its delta-v: the least that a burn with no neighbour near it is worth
GAIN = 1e-9  # of the delta-v: a smaller saving may be noise


def improve(chain: Chain, burns: int, merit: Callable[[Chain], float]) -> Chain:
    """Return the chain with its spare burns used, and burns moved to where they do more."""
    for _ in range(MOST_MOVES * chain.setting.effort.breadth):
        goal = merit(chain) * (1 - GAIN)
        moves = _grown(chain) if len(chain) < burns else _relocated(chain)
        try:
            chain = next(moved for moved in moves if moved and merit(moved) < goal)
        except (StopIteration, NumericalError):
            break
    return chain


def _grown(chain: Chain) -> Iterator[Chain | None]:
    guesses = [with_burn_at(chain, opening) for opening in _best_openings(chain)]
    guesses.append(with_burn_divided(chain, int(_losses(chain).argmax())))
    grown = (converge(chain.setting, guess) for guess in guesses)
    yield from sorted(filter(None, grown), key=lambda other: other.delta_v)


def _relocated(chain: Chain) -> Iterator[Chain | None]:
    """Add a burn at an opening, then take away one that does little."""
    breadth = chain.setting.effort.breadth
    for opening in _best_openings(chain):
        larger = converge(chain.setting, with_burn_at(chain, opening))
        if larger is None or len(larger) <= len(chain):
            yield larger
            continue
        worth = _least_worth(larger, _losses(larger))
        worth[opening.index] = np.inf
        for index in np.argsort(worth)[: 2 * breadth]:
            if worth[index] < breadth * (chain.delta_v - larger.delta_v):
                yield converge(chain.setting, without_burn(larger, int(index)))
    if len(chain) == 1:
        return
    losses = _losses(chain)
    cheapest = _least_worth(chain, losses).min() / breadth
    for n, index in enumerate(np.argsort(-losses)[: 1 + min(breadth, 3)]):
        if chain.sweeps[index] > (TURN if n else LONG) or losses[index] > DEAR * cheapest:
            yield from _traded(chain, int(index))


def _traded(chain: Chain, index: int) -> Iterator[Chain | None]:
    """Divide a burn, in its last or first revolution or anywhere, then take one away."""
    turn, tries = TURN / max(chain.sweeps[index], TURN), 3 * chain.setting.effort.breadth
    for window in dict.fromkeys([(1 - turn, 1.0), (0.0, turn), (0.0, 1.0)]):
        larger = converge(chain.setting, with_burn_divided(chain, index, *window))
        if larger is None or len(larger) <= len(chain):
            yield larger
            continue
        for other in np.argsort(_least_worth(larger, _losses(larger)))[:tries]:
            yield converge(chain.setting, without_burn(larger, int(other)))


def _best_openings(chain: Chain) -> list[Opening]:
    return openings(chain)[: 2 * chain.setting.effort.breadth]


def _least_worth(chain: Chain, losses: Array) -> Array:
    """Return, for each burn, a low estimate of what it would cost to do without it.

    One of many like burns is worth twice its loss. One alone in its place is worth much more.
    """
    middles = chain.arcs[:, LONGITUDE] + chain.sweeps / 2
    gaps = np.abs(wrapped(np.diff(middles)))
    nearest = np.minimum(np.append(gaps, np.pi), np.append(np.pi, gaps))
    solitude: Array = (1 - np.cos(nearest)) / 2
    return losses + ALONE * solitude * chain.arcs[:, DELTA_V]


def _losses(chain: Chain) -> Array:
    """Return each burn's gravity loss: a third of its size times its switching function's peak."""
    middles = chain.arcs.copy()
    middles[:, DELTA_V] /= 2
    middles = chain.setting.fly(middles, 1e-7)
    peaks = switching_function(middles, middles[:, LONGITUDE, None])[:, 0]
    return np.abs(peaks) * chain.arcs[:, DELTA_V] / 3

"""The stresses round the rim of a round section whose shear force may point any way.

The formulas are written for a bar along z, with the angle from x towards y. Other bars take the axes in turn.
"""

import math
from collections.abc import Callable
from itertools import pairwise

from machine_elements.core.formula import formula
from machine_elements.core.kinds import Angle, Force, Moment, Stress, Volume
from machine_elements.core.maths import cos, sin
from machine_elements.core.roots import boundary

_POINTS = 72
_NUDGE = 1e-4
_TIE = 1e-12
"""Of points this nearly alike the first is taken, so that rounding does not choose."""


@formula("sigma_at_angle", source="statics")
def normal_stress_round_rim(sigma_axial: Stress, M_x: Moment, M_y: Moment, Z: Volume, rim_angle: Angle) -> Stress:
    """Normal stress at a point of the rim. Tension is positive."""
    return sigma_axial + (M_x * sin(rim_angle) - M_y * cos(rim_angle)) / Z


@formula("tau_at_angle", source="statics")
def shear_stress_round_rim(tau: Stress, tau_V: Stress, R_x: Force, R_y: Force, V: Force, rim_angle: Angle) -> Stress:
    """Shear stress along the rim at that point, positive in the sense of the angle."""
    return tau + tau_V * (R_y * cos(rim_angle) - R_x * sin(rim_angle)) / V


def worst_angle(shear: Callable[[float], float]) -> float:
    """Where `shear`, a smooth function with a few peaks in a turn, is greatest.

    >>> round(worst_angle(lambda angle: 2 + math.cos(angle - 4)), 6)
    4.0
    """

    def rising(angle: float) -> bool:
        return shear(angle + _NUDGE) > shear(angle - _NUDGE)

    grid = [math.tau * point / _POINTS for point in range(_POINTS + 1)]
    slopes = pairwise((angle, rising(angle)) for angle in grid)
    peaks = [round(boundary(rising, low, high)[0], 7) for (low, up), (high, still_up) in slopes if up and not still_up]
    shears = {angle: shear(angle) for angle in [*grid, *peaks]}
    most = max(shears.values())
    return next(angle for angle, value in shears.items() if value >= most * (1 - _TIE))

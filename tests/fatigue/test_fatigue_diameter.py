"""`d_fatigue`, the diameter for a normal stress alone, against closed forms worked in N, mm and MPa."""

from math import pi, sqrt

import pytest

from machine_elements import run

STEEL = {"S_ut": "600 MPa", "S_y": "450 MPa", "finish": "machined", "reliability": "50 %"}
MACHINED_LIMIT = 4.51 * 600**-0.265 * 0.5 * 600


def test_rotating_bending_with_the_size_factor_following_the_diameter():
    # n K_f 32 M / (pi d^3) = limit (d / 7.62)^-0.107 leaves a single power of d.
    K_f = 1 + 0.75 * (1.8 - 1)
    d = (2 * K_f * 32 * 300e3 / (pi * MACHINED_LIMIT * 7.62**0.107)) ** (1 / (3 - 0.107))
    notch = {"notch": "other", "k_t_bending": 1.8, "q_bending": 0.75}
    result = run("fatigue-size", bending="rotating", M="300 N*m", n_required=2, **notch, **STEEL)
    assert result.d_fatigue == pytest.approx(d / 1000, rel=1e-6)


def test_a_pull_with_a_mean_keeps_its_own_diameter_when_yield_governs():
    # Goodman, with a mean of 95 kN and an amplitude of 5 kN. Axial load has a load factor and no size factor.
    area = 2 * (5e3 / (0.85 * MACHINED_LIMIT) + 95e3 / 600)
    result = run("fatigue-size", F_max="100 kN", F_min="90 kN", criterion="goodman", n_required=2, **STEEL)
    assert result.d_fatigue == pytest.approx(sqrt(4 * area / pi) / 1000, rel=1e-6)
    assert result.d == pytest.approx(sqrt(4 * 2 * 100e3 / (pi * 450)) / 1000, rel=1e-6)
    assert result.d > result.d_fatigue

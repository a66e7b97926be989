"""The reduction of loads, against vector algebra."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from machine_elements import run
from machine_elements.core.messages import InputError

seeded = settings(derandomize=True, deadline=None, max_examples=40)
vectors = st.tuples(*[st.integers(-900, 900).map(float)] * 3)
points = st.tuples(*[st.integers(-900, 900).map(lambda millimetres: millimetres / 1e3)] * 3)


def row(prefix, vector):
    return {prefix + axis: value for axis, value in zip("xyz", vector, strict=True)}


@pytest.mark.property
@seeded
@given(st.lists(st.tuples(vectors, points), min_size=1, max_size=8), st.lists(vectors, max_size=3), st.integers(0, 2))
def test_the_section_carries_the_sum_of_forces_and_cross_products(forces, couples, axis):
    tables = {"forces": [row("F_", F) | row("", r) for F, r in forces], "couples": [row("C_", C) for C in couples]}
    found = run("force-couple", **tables, axis="xyz"[axis], d_o=0.04)
    force = np.sum([F for F, _ in forces], axis=0)
    moment = np.sum([np.cross(r, F) for F, r in forces] + couples, axis=0)
    assert [found.R_x, found.R_y, found.R_z] == pytest.approx(force, abs=1e-9)
    assert [found.M_x, found.M_y, found.M_z] == pytest.approx(moment, abs=1e-9)
    V, M = (np.linalg.norm(np.cross(np.eye(3)[axis], vector)) for vector in (force, moment))
    assert pytest.approx([force[axis], V, moment[axis], M], abs=1e-9) == [found.F, found.V, found.T, found.M]
    assert found.tau_V == pytest.approx(4 / 3 * V / (math.pi * 0.02**2))


@pytest.mark.parametrize(("z", "verdict"), [("2 mm", "shear_force_matters"), ("300 mm", "worst_fibre")])
def test_a_stub_is_warned_of_its_shear_force(z, verdict):
    found = run("force-couple", forces=[{"F_y": "10 kN", "z": z}], d_o="40 mm")
    assert found.sheet.verdict.message.key == verdict


@pytest.mark.property
@seeded
@given(vectors.filter(all), points, st.integers(0, 2))
def test_no_point_of_the_rim_is_worse_than_the_one_found(force, point, axis):
    arm, radius, along = np.array(point) / 10, 0.02, np.eye(3)[axis]
    found = run("force-couple", forces=[row("F_", force) | row("", arm)], axis="xyz"[axis], d_o=2 * radius)
    moment, area, inertia = np.cross(arm, force), math.pi * radius**2, math.pi * radius**4 / 4
    turn = np.linspace(0, math.tau, 20_000)[:, None]
    outwards = np.cos(turn) * np.roll(along, 1) + np.sin(turn) * np.roll(along, 2)
    tangent = np.cross(along, outwards)
    sigma = force[axis] / area + np.cross(moment, radius * outwards) @ along / inertia
    tau = moment[axis] * radius / (2 * inertia) + 4 / 3 * tangent @ force / area
    assert found.tau_max_rim == pytest.approx(np.hypot(sigma / 2, tau).max(), rel=1e-7)


def test_a_shear_force_across_the_plane_of_bending_is_warned_of():
    """Bent by an eccentric pull, the bar has its greatest transverse shear at the outer fibre."""
    found = run("force-couple", forces=[{"F_y": "10 kN", "F_z": "20 kN", "x": "40 mm"}], d_o="40 mm")
    area, modulus = math.pi * 0.02**2, math.pi * 0.04**3 / 32
    sigma, tau = 20e3 / area + 800 / modulus, 400 / (2 * modulus) + 4 / 3 * 10e3 / area
    assert found.tau_max_rim == pytest.approx(math.hypot(sigma / 2, tau))
    assert found.sheet.verdict.message.key == "shear_force_matters"


def test_a_bore_without_an_outside_diameter_is_refused():
    with pytest.raises(InputError, match=r"^d_o"):
        run("force-couple", forces=[{"F_y": "10 kN"}], d_i="40 mm")

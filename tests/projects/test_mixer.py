"""The mixer's shaft against vector statics, a finite-element whirl and the stand-alone calculators."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import eigh

from machine_elements import Result, catalogue, run
from machine_elements.core.messages import InputError
from machine_elements.study.exercise import exercise_set
from machine_elements.study.variants import variant
from tests.support.variations import random_inputs

CALCULATOR = catalogue.find("mixer-shaft")
EXERCISE = exercise_set("projects", "mixer")["mixer-by-last-digit"]
VARIANTS = [
    ("bevel", "key", "steel", "VG100"),
    ("bevel", "interference", "steel", "VG460"),
    ("spur", "key", "steel", "VG68"),
    ("spur", "interference", "steel", "VG100"),
    ("bevel", "interference", "cast_iron", "VG460"),
]


@pytest.fixture(scope="module", params=range(9))
def s(request):
    if request.param < len(VARIANTS):
        return variant(EXERCISE, f"2024{2 * request.param}").sheet
    return CALCULATOR.run(random_inputs(CALCULATOR, 1, request.param)[0])


def segments(s):
    return [{"L": L, "d": d} for L, d in zip(s.steps["L_steps"].value, s.steps["d_steps"].value, strict=True)]


@pytest.mark.parametrize("digit", range(10))
def test_the_last_digit_picks_the_variant_and_each_can_be_built(digit):
    sheet = variant(EXERCISE, f"1190432{digit}").sheet
    assert tuple(map(sheet.choice, ("gear", "joint", "hub_material", "oil"))) == VARIANTS[digit // 2]
    assert sheet.verdict.status == ("caution" if sheet.choice("oil") == "VG460" else "pass")


@pytest.mark.property
def test_the_supports_balance_the_gears(s):
    F_s, F_b, tan = 2 * s["torque"] / s["D_spur"], 2 * s["torque"] / s["D_bevel"], math.tan(s["phi"])
    thrust = F_b * tan * math.sin(s["gamma"])
    forces = np.array([[0, -F_s * tan, F_s], [-thrust, -F_b * tan * math.cos(s["gamma"]), -F_b]])
    points = np.array([[s["x_spur"], s["D_spur"] / 2, 0], [s["x_bevel"], s["D_bevel"] / 2, 0]])
    for at, other in ("AB", "BA"):
        moment = np.cross(points - [s[f"x_{other}"], 0, 0], forces).sum(axis=0)
        assert s[f"loads_R_{at}"] == pytest.approx(np.linalg.norm(moment) / (s["x_B"] - s["x_A"]))
    assert s["F_aB"] - s["F_aA"] == pytest.approx(thrust)
    assert min(s[f"F_a{at}"] / s[f"loads_R_{at}"] for at in "AB") == pytest.approx(0.88)


@pytest.mark.property
def test_the_bearings_agree_with_their_own_calculators(s):
    starting, kappas = 0, []
    for at in "AB":
        loads = {"F_r": s[f"loads_R_{at}"], "F_a": s[f"F_a{at}"], "n": s["n"]}
        size = {"d": s[f"{at}_d"], "D": s[f"{at}_D"]}
        pair = run("bearing-pair", arrangement="tandem", C=s[f"{at}_C"], C_0=s[f"{at}_C_0"], **loads)
        assert s[f"{at}_L_10h"] == pytest.approx(pair.L_10h / s["a_f"] ** 3)
        assert s.verdict.status == "fail" or (s[f"{at}_L_10h"] >= s["life"] and size["d"] >= s["d_least"] - 1e-6)
        film = run("bearing-lubrication", n=s["n"], T=s["temperature"], oil=s.choice("oil"), **size)
        kappas.append(film.kappa)
        starting += run(
            "bearing-friction", model="detailed", series=s.choice("series"), count=2, nu=film.nu, **loads, **size
        ).M_start
    assert (s["M_start"], s["film_kappa"]) == pytest.approx((starting, min(kappas)))


@pytest.mark.property
def test_the_hub_agrees_with_its_own_calculators(s):
    gear, iron = s.choice("gear"), s.choice("hub_material") == "cast_iron"
    hub = {"d": s[f"d_{gear}"], "hub_material": "grey_iron" if iron else "1050", "joint": s.choice("joint")}
    if s.choice("joint") == "key":
        hub |= {"T": s["torque"], "keys": s["hub_keys"], "key_material": s.choice("key_material")}
    sized = run("hub-size", **hub)
    assert (s["hub_d_hub"], s["hub_L_hub"]) == pytest.approx((sized.d_hub, sized.L_hub))
    if "grip_fit" in s.steps:
        given = {name: s.inputs[name] for name in ("hub_material", "S_y_hub", "S_ut_hub", "Rz_shaft", "Rz_hub")}
        given |= {"mu": s["mu_iron" if iron else "mu_steel"], "F_thrust": s["loads_R_x"] * (gear == "bevel")}
        given |= {"d": hub["d"], "d_hub": sized.d_hub, "L": sized.L_hub, "T": s["torque"]}
        fit = run("interference-fit", task="check_fit", fit=s.choice("grip_fit"), **given)
        assert (s["grip_n_slip"], s["grip_temperature_hub"]) == pytest.approx((fit.n_slip, fit.temperature_hub))
        assert fit.n_slip >= s["n_slip_required"] and fit.n_hub >= s["n_hub_required"]


@pytest.mark.property
def test_the_shaft_agrees_with_the_shaft_builder(s):
    spur = "hub" if s.choice("gear") == "spur" else "mate"
    notches = {s["x_spur"] - s[f"{spur}_L_hub"] / 2: s["k_p_ring"]}
    if s.choice("joint") == "interference":
        notches[s[f"x_{s.choice('gear')}"]] = s["k_p_fit"]
        if s.choice("gear") == "bevel":
            notches[s["x_bevel"] - s["hub_L_hub"] / 2] = s["k_p_fit"]
    built = run(
        "shaft-loads",
        segments=segments(s),
        thrust_bearing="B",
        T=s["torque"],
        gears=[{"x": s["x_spur"], "D": s["D_spur"], "share": 1.0}],
        bevel_gears=[{"x": s["x_bevel"], "D": s["D_bevel"], "share": -1.0, "gamma": s["gamma"]}],
        notches=[{"x": x, "k_p_bending": k, "k_p_torsion": k, "k_p_axial": k} for x, k in notches.items()],
        **{name: s.inputs[name] for name in ("x_A", "x_B", "material", "r", "finish", "reliability", "temperature")},
    )
    assert s["shaft_n_least"] == pytest.approx(built.n_least)
    assert s.verdict.status == "fail" or built.n_least >= s["n_required"]


@pytest.mark.property
def test_the_critical_speed_is_bracketed(s):
    ends = np.cumsum([0, *s.steps["L_steps"].value])
    places = [s[name] for name in ("x_A", "x_B", "x_spur", "x_bevel")]
    x = np.unique(np.round([*ends, *places], 9))
    K, M = np.zeros((2, 2 * len(x), 2 * len(x)))
    for i, (left, right) in enumerate(pairwise(x)):
        h, d = right - left, s.steps["d_steps"].value[np.searchsorted(ends, (left + right) / 2) - 1]
        lengths = np.outer([1, h, 1, h], [1, h, 1, h])
        stiffness = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        mass = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
        K[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += 210e9 * math.pi * d**4 / 64 / h**3 * stiffness * lengths
        M[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += 7850 * math.pi * d**2 / 4 * h / 420 * mass * lengths
    A, B, spur, bevel = (2 * np.argmin(abs(x - place)) for place in places)
    M[spur, spur] += s["W_spur"] / 9.80665
    M[bevel, bevel] += s["W_bevel"] / 9.80665
    free = np.ix_(*[np.delete(np.arange(len(K)), [A, B])] * 2)
    exact = eigh(M[free], K[free], eigvals_only=True)[-1] ** -0.5
    assert 0.85 * exact < s["whirl_n_dunkerley"] < exact < 1.002 * s["whirl_n_rayleigh"]


@pytest.mark.parametrize(
    ("change", "stage"),
    [
        ({"allowance": "10 %"}, "The shaft in fatigue"),
        ({"oil": "VG32"}, "The grease"),
        ({"life": "800000 h", "x_A": "70 mm"}, "Tandem set A"),
        ({"mu_steel": 0.03}, "The interference fit"),
        ({"W_bevel": "20 kN"}, "The first critical speed"),
    ],
)
def test_the_verdict_names_the_stage_that_fails(change, stage):
    result = Result(CALCULATOR, CALCULATOR.example() | change)
    assert result.sheet.verdict.status == "fail"
    assert str(result.verdict).startswith(stage)


@pytest.mark.parametrize(("field", "place"), [("x_A", "20 mm"), ("x_spur", "120 mm"), ("x_bevel", "560 mm")])
def test_parts_that_collide_are_refused(field, place):
    with pytest.raises(InputError, match="does not fit") as refusal:
        CALCULATOR.run(CALCULATOR.example() | {field: place})
    assert refusal.value.field == field


@pytest.mark.parametrize("change", [{"D_spur": "130 mm"}, {"d_fit": "200 mm"}, {"r": "5 mm"}])
def test_a_part_that_cannot_be_made_fails_however_strong(change):
    sheet = CALCULATOR.run(CALCULATOR.example() | change | {"n_required": 1})
    assert sheet.verdict.status == "fail"
    assert sheet.verdict.message.key in ("gear_too_small", "fillet_fills_shoulder")


def test_the_fit_of_the_overhung_gear_is_checked_at_its_inner_edge():
    s = CALCULATOR.run(CALCULATOR.example("iron_bevel") | {"k_p_fit": 8})
    assert s["shaft_x_critical"] == pytest.approx(s["x_bevel"] - s["hub_L_hub"] / 2)


def test_a_value_assumed_in_one_stage_reaches_the_next():
    sheet = CALCULATOR.run(CALCULATOR.example(), assumed={"loads_R_A": 5000.0})
    assert sheet["S_A"] == pytest.approx(0.88 * 5000)


@pytest.mark.parametrize(("theta_2", "side"), [("0 °", 1), ("180 °", -1)])
def test_the_load_on_support_b_follows_from_the_moments_about_a(theta_2, side):
    # Model-computed, in N and m from A. Meshing underneath reverses both forces of the spur gear.
    spur_arm, span, bevel_arm, bevel_radius = 0.170, 0.450, 0.660, 0.100
    spur, bevel = side * 1000 / 0.090, 1000 / bevel_radius
    tan = math.tan(math.radians(20))
    bevel_radial = thrust = bevel * tan * math.sqrt(0.5)
    horizontal = bevel * bevel_arm - spur * spur_arm
    vertical = bevel_radial * bevel_arm + spur * tan * spur_arm - thrust * bevel_radius
    result = run("mixer-shaft", example=True, theta_2=theta_2)
    assert result.loads_R_B == pytest.approx(math.hypot(horizontal, vertical) / span)

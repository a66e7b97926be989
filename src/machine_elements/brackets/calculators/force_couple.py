"""Forces and couples in space, reduced to the centroid of a section."""

from machine_elements.brackets import rim, statics
from machine_elements.brackets.figures.reduction import reduction_figure
from machine_elements.core.calculator import calculator
from machine_elements.core.fields import Choice, Number, Table
from machine_elements.core.kinds import ANGLE, FORCE, LENGTH, MOMENT, STRESS
from machine_elements.core.ranges import NOT_NEGATIVE, POSITIVE
from machine_elements.core.values import Columns, Value
from machine_elements.core.worksheet import Worksheet
from machine_elements.sections import circular, combined
from machine_elements.sections.loads import resultant_moment
from machine_elements.sections.steps import NOTABLE_SHEAR_FORCE, bore_step, surface_principal_steps, surface_steps

KILONEWTONS = FORCE.shown_in("kN", "lbf")
MOMENTS_OF_FORCES = {"x": statics.moment_about_x, "y": statics.moment_about_y, "z": statics.moment_about_z}
ACROSS = {"x": ("y", "z"), "y": ("z", "x"), "z": ("x", "y")}
"""The other two axes, in right-handed order."""


@calculator(
    chapter=2,
    inputs=[
        Table(
            "forces",
            (
                *(Number(f"F_{axis}", KILONEWTONS, default=0.0) for axis in "xyz"),
                *(Number(axis, LENGTH, default=0.0) for axis in "xyz"),
            ),
        ),
        Table("couples", tuple(Number(f"C_{axis}", MOMENT, default=0.0) for axis in "xyz"), optional=True),
        Choice("axis", ("x", "y", "z"), default="z"),
        Number("d_o", LENGTH, POSITIVE, optional=True, slider=(0.02, 0.15), diameter=True),
        Number("d_i", LENGTH, NOT_NEGATIVE, default=0.0, advanced=True, diameter=True),
    ],
    outputs={
        **dict.fromkeys(["F", "V"], KILONEWTONS),
        **dict.fromkeys(["T", "M"], MOMENT),
        **dict.fromkeys(["R_x", "R_y", "R_z"], KILONEWTONS),
        **dict.fromkeys(["M_x", "M_y", "M_z"], MOMENT),
        **dict.fromkeys(["sigma", "tau", "sigma_max", "sigma_min", "tau_max", "tau_V", "tau_max_rim"], STRESS),
    },
    key_outputs=["F", "V", "T", "M"],
    examples={
        "bent_bar": {"forces": [{"F_y": "16 kN", "F_z": "12 kN", "x": "280 mm", "z": "300 mm"}], "d_o": "80 mm"},
        "with_couple": {
            "forces": [{"F_x": "-3 kN", "x": "2 m", "z": "4 m"}, {"F_y": "2 kN", "x": "2 m", "z": "4 m"}],
            "couples": [{"C_y": "6 kN*m"}],
        },
    },
    figure=reduction_figure,
)
def force_couple(sheet: Worksheet, forces: Columns, couples: Columns, axis: str, d_o: Value | None, d_i: Value) -> None:
    sheet.heading("to_origin")
    R = {name: sheet.step(f"R_{name}", statics.force_sum, forces[f"F_{name}"]) for name in "xyz"}
    M = {name: _moment(sheet, name, forces, couples) for name in "xyz"}

    sheet.heading("on_section")
    first, second = sorted(ACROSS[axis])
    sheet.step("F", statics.axial_component, R[axis])
    sheet.step("V", statics.shear_resultant, R[first], R[second])
    sheet.step("T", statics.torque_component, M[axis])
    sheet.step("M", resultant_moment, M[first], M[second])

    sheet.require(d_o is not None or not d_i, "bore_alone", "d_o")
    if d_o is None:
        sheet.conclude("info", "loads_only", **{name: sheet[name] for name in "FVTM"})
    else:
        _round_section(sheet, axis, d_o, d_i)


def _moment(sheet: Worksheet, axis: str, forces: Columns, couples: Columns) -> Value:
    first, second = ACROSS[axis]
    operands = forces[first], forces[f"F_{second}"], forces[second], forces[f"F_{first}"]
    if not len(couples[f"C_{axis}"]):
        return sheet.step(f"M_{axis}", MOMENTS_OF_FORCES[axis], *operands)
    of_forces = sheet.step(f"M_F{axis}", MOMENTS_OF_FORCES[axis], *operands)
    of_couples = sheet.step(f"M_C{axis}", statics.couple_sum, couples[f"C_{axis}"])
    return sheet.step(f"M_{axis}", statics.moment_with_couples, of_forces, of_couples)


def _round_section(sheet: Worksheet, axis: str, d_o: Value, d_i: Value) -> None:
    sheet.heading("round_stresses")
    k = bore_step(sheet, d_o, d_i)
    sigma, tau = surface_steps(sheet, sheet["F"], sheet["M"], sheet["T"], d_o, k)
    tau_max = surface_principal_steps(sheet, sigma, tau)[2]
    tau_V = sheet.step("tau_V", circular.transverse_shear_stress, sheet["V"], sheet["A"], k)
    if tau_V and (on_rim := _rim_steps(sheet, axis)) > NOTABLE_SHEAR_FORCE * tau_max:
        sheet.conclude("caution", "shear_force_matters", on_rim=on_rim, tau_max=tau_max)
    else:
        sheet.conclude("info", "worst_fibre", sigma=sigma, tau=tau, tau_max=tau_max)


def _rim_steps(sheet: Worksheet, axis: str) -> Value:
    """The shear force need not lie in the plane of bending, so any point of the rim may be the worst."""
    sheet.heading("shear_force")
    first, second = ACROSS[axis]
    normal = [sheet[name] for name in ("sigma_axial", f"M_{first}", f"M_{second}", "Z")]
    shear = [sheet[name] for name in ("tau", "tau_V", f"R_{first}", f"R_{second}", "V")]

    def largest_shear(angle: float) -> float:
        sigma = rim.normal_stress_round_rim.unchecked(*normal, angle)
        return combined.surface_shear.unchecked(sigma, rim.shear_stress_round_rim.unchecked(*shear, angle))

    worst, uses = rim.worst_angle(largest_shear), normal + shear
    angle = sheet.fixed("rim_angle", worst, ANGLE, "iteration", "rim_angle", uses=uses, first=first, second=second)
    sigma = sheet.step("sigma_at_angle", rim.normal_stress_round_rim, *normal, angle)
    tau = sheet.step("tau_at_angle", rim.shear_stress_round_rim, *shear, angle)
    return sheet.step("tau_max_rim", combined.surface_shear, sigma, tau, reason="rim_shear")

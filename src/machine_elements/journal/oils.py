"""The oils that can be bought, and the steps from a grade to its viscosity at a temperature."""

from functools import lru_cache

from machine_elements.core.data_tables import data_table
from machine_elements.core.kinds import DYNAMIC_VISCOSITY, KINEMATIC_VISCOSITY, NUMBER
from machine_elements.core.values import Value
from machine_elements.core.worksheet import Worksheet

from . import viscosity

ISO = {
    row["oil"]: row
    for row in data_table("journal", "iso_grades", nu_40=KINEMATIC_VISCOSITY, nu_100=KINEMATIC_VISCOSITY)
}
SAE = {row["oil"]: row for row in data_table("journal", "sae_grades", mu_0=DYNAMIC_VISCOSITY, b=NUMBER)}
FAMILIES = {"iso": tuple(ISO), "sae": tuple(SAE)}
"""Each from the thinnest to the thickest."""
GRADES = (*ISO, *SAE)


def grade_name(oil: str) -> str:
    """
    >>> grade_name("VG46"), grade_name("SAE30")
    ('ISO VG 46', 'SAE 30')
    """
    return oil.replace("VG", "ISO VG ").replace("SAE", "SAE ")


def kinematic_at(nu_40: float, nu_100: float, T_oil: float) -> float:
    """For searches and plots, which keep to the range of the law themselves."""
    return viscosity.walther_viscosity.unchecked(viscosity.walther_line.unchecked(*_line_of(nu_40, nu_100), T_oil))


@lru_cache(maxsize=64)
def _line_of(nu_40: float, nu_100: float) -> tuple[float, float]:
    """Z_40 and the slope B."""
    Z_40, Z_100 = viscosity.walther_ordinate.unchecked(nu_40), viscosity.walther_ordinate.unchecked(nu_100)
    return Z_40, viscosity.walther_slope.unchecked(Z_40, Z_100)


def viscosity_at(oil: str, T_oil: float, rho_ref: float) -> float:
    """The dynamic viscosity that `grade_steps` would find."""
    if oil in SAE:
        return viscosity.sae_viscosity.unchecked(SAE[oil]["mu_0"], SAE[oil]["b"], T_oil)
    return viscosity.oil_density.unchecked(rho_ref, T_oil) * kinematic_at(ISO[oil]["nu_40"], ISO[oil]["nu_100"], T_oil)


def walther_steps(sheet: Worksheet, nu_40: Value, nu_100: Value, T_oil: Value) -> Value:
    """The kinematic viscosity at T_oil."""
    Z_40 = sheet.step("Z_40", viscosity.walther_ordinate, nu_40)
    Z_100 = sheet.step("Z_100", viscosity.walther_ordinate, nu_100, reason="second_ordinate")
    B = sheet.step("B", viscosity.walther_slope, Z_40, Z_100)
    nu = sheet.step("nu", viscosity.walther_viscosity, sheet.step("Z_oil", viscosity.walther_line, Z_40, B, T_oil))
    if viscosity.WALTHER_VISCOSITIES.broken_limit(nu):
        sheet.warn("below_walther", nu=nu)
    return nu


def grade_steps(sheet: Worksheet, oil: str, T_oil: Value, rho_ref: Value) -> Value:
    """Records the density and the dynamic viscosity at T_oil."""
    rho = sheet.step("rho", viscosity.oil_density, rho_ref, T_oil)
    if oil in SAE:
        mu_0, b = (
            sheet.fixed(name, SAE[oil][name], kind, "table", name, source="seireg", oil=grade_name(oil))
            for name, kind in (("mu_0", DYNAMIC_VISCOSITY), ("b", NUMBER))
        )
        return sheet.step("mu", viscosity.sae_viscosity, mu_0, b, T_oil)
    nu_40, nu_100 = (
        sheet.fixed(name, ISO[oil][name], KINEMATIC_VISCOSITY, "table", name, source=source, oil=grade_name(oil))
        for name, source in (("nu_40", "iso_3448"), ("nu_100", "viscosity_index"))
    )
    return sheet.step("mu", viscosity.dynamic_viscosity, rho, walther_steps(sheet, nu_40, nu_100, T_oil))

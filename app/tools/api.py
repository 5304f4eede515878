import cmath
import math
from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field

from app.accounts.access import signed_in
from app.errors import BadInput
from app.reference.rail_line import four_pole

router = APIRouter(prefix="/api/v1/tools", tags=["tools"])

Number = Annotated[float, Field(strict=True, allow_inf_nan=False)]
Polar = Annotated[tuple[float, float], Field(description="Magnitude and degrees.")]


class RailLine(BaseModel):
    length_km: Number = Field(gt=0)
    impedance_ohm_per_km: Number = Field(gt=0)
    impedance_degrees: Number = Field(ge=0, le=90)
    ballast_ohm_km: Number = Field(gt=0)


class Coefficients(BaseModel):
    a: Polar
    b: Polar
    c: Polar
    d: Polar


@router.post("/rail-line")
@signed_in
def rail_line(line: RailLine) -> Coefficients:
    """The four-pole of a uniform rail line: U₁ = a·U₂ + b·I₂, I₁ = c·U₂ + d·I₂."""
    impedance = cmath.rect(line.impedance_ohm_per_km, math.radians(line.impedance_degrees))
    try:
        found = four_pole(line.length_km, impedance, line.ballast_ohm_km)
    except ValueError as error:
        raise BadInput(str(error)) from error
    a, b, c, d = ((abs(value), math.degrees(math.atan2(value.imag, value.real))) for value in found)
    return Coefficients(a=a, b=b, c=c, d=d)

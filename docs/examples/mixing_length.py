"""A mixing-length model of plane Couette-Poiseuille flow and pipe flow.

    couette validate --program "python3 mixing_length.py"

It reads one case as JSON on standard input, and prints y and u.
For a heated case it also prints T, as a passive scalar.
"""

import json
import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

CELLS = 400
CLUSTERING = 3.5
DEFAULTS = {"kappa": 0.40, "a-plus": 26.0, "centre-length": 0.21}
PRANDTL_T = 0.85


@dataclass(frozen=True)
class Model:
    gap: float
    nu: float
    coefficients: dict[str, float]
    is_pipe: bool

    def heights(self) -> list[float]:
        """Nodes from wall to wall, clustered so as to resolve y+ < 1."""
        even = [2 * i / CELLS - 1 for i in range(CELLS + 1)]
        scale = self.gap / 2 / math.tanh(CLUSTERING)
        return [self.gap / 2 + scale * math.tanh(CLUSTERING * s) for s in even]

    def length(self, distance: float, wall_stress: float) -> float:
        """Patil's mixing length, with van Driest's damping."""
        c0 = self.coefficients["centre-length"]
        c6 = (4 * c0 - self.coefficients["kappa"]) / 2
        e = 1 - 2 * distance / self.gap
        undamped = self.gap / 2 * (c0 - (c0 + c6) * e**4 + c6 * e**6)
        y_plus = distance * math.sqrt(abs(wall_stress)) / self.nu
        return undamped * (1 - math.exp(-y_plus / self.coefficients["a-plus"]))

    def slope(self, y: float, tau1: float, dpdx: float) -> float:
        """Solves (nu + l^2 |dU/dy|) dU/dy = tau1 + G y for dU/dy."""
        tau = tau1 + dpdx * y
        if y < self.gap / 2:
            length = self.length(y, tau1)
        else:
            length = self.length(self.gap - y, tau1 + dpdx * self.gap)
        root = math.sqrt(self.nu**2 + 4 * length**2 * abs(tau))
        return 2 * tau / (self.nu + root)

    def velocities(self, tau1: float, dpdx: float) -> list[float]:
        """Integrates from wall 1, which is at rest and has the stress tau1."""
        y = self.heights()
        u = [0.0]
        for below, above in zip(y, y[1:]):
            slope = self.slope((below + above) / 2, tau1, dpdx)
            u.append(u[-1] + slope * (above - below))
        return u

    def at_gradient(self, wall_speed: float, dpdx: float) -> list[float]:
        """Finds the stress at wall 1 that gives wall 2 its speed."""
        if self.is_pipe:
            # Across a diameter, the stress falls half as fast as in a channel.
            return self.velocities(-dpdx * self.gap / 4, dpdx / 2)

        def miss(tau1: float) -> float:
            return self.velocities(tau1, dpdx)[-1] - wall_speed

        size = abs(dpdx) * self.gap + self.nu * abs(wall_speed) / self.gap
        return self.velocities(zero_of(miss, size), dpdx)

    def at_flow_rate(self, wall_speed: float, bulk: float) -> list[float]:
        """Finds the pressure gradient that gives this mean velocity."""
        y = self.heights()
        radius = self.gap / 2
        weights = [2 * abs(h / radius - 1) if self.is_pipe else 1 for h in y]

        def miss(dpdx: float) -> float:
            speeds = self.at_gradient(wall_speed, dpdx)
            u = [weight * speed for weight, speed in zip(weights, speeds)]
            cells = zip(y, y[1:], u, u[1:])
            area = sum((y1 - y0) * (u0 + u1) / 2 for y0, y1, u0, u1 in cells)
            return area / self.gap - bulk

        size = 0.01 * (bulk**2 + wall_speed**2) / self.gap
        return self.at_gradient(wall_speed, zero_of(miss, size))

    def temperatures(self, u: list[float], pr: float, how: str) -> list[float]:
        """Integrates (alpha + alpha_t) dT/dy = F, the flux over wall 1's."""
        y = self.heights()
        tau1 = self.nu * u[1] / y[1]
        tau2 = self.nu * (u[-1] - u[-2]) / (y[-1] - y[-2])
        middles, resistances, rates = [], [], []
        for y0, y1, u0, u1 in zip(y, y[1:], u, u[1:]):
            middle = (y0 + y1) / 2
            tau = tau1 if middle < self.gap / 2 else tau2
            length = self.length(min(middle, self.gap - middle), tau)
            nu_t = length**2 * abs(u1 - u0) / (y1 - y0)
            middles.append(middle)
            resistances.append((y1 - y0) / (self.nu / pr + nu_t / PRANDTL_T))
            rates.append((y1 - y0) * (u0 + u1) / 2)

        if how == "flux":
            total = sum(rates)
            carried = zip(accumulate(rates), rates)
            fluxes = [1 - (2 * above - own) / total for above, own in carried]
        elif how == "source":
            moment = sum(m * r for m, r in zip(middles, resistances))
            zero = moment / sum(resistances)
            fluxes = [1 - middle / zero for middle in middles]
        else:
            fluxes = [1.0] * CELLS
        return [0.0, *accumulate(f * r for f, r in zip(fluxes, resistances))]


def zero_of(function: Callable[[float], float], size: float) -> float:
    """Widens a bracket around 0, then closes it by the Illinois method."""
    a, b = -size, size
    fa, fb = function(a), function(b)
    while fa * fb > 0:
        a, b = 4 * a, 4 * b
        fa, fb = function(a), function(b)
    tolerance = 1e-12 * b
    for _ in range(200):
        if fb == 0 or abs(b - a) <= tolerance:
            return b
        c = b - fb * (b - a) / (fb - fa)
        fc = function(c)
        if fc * fb < 0:
            a, fa = b, fb
        else:
            fa /= 2
        b, fb = c, fc
    sys.exit("The iteration did not converge.")


def main() -> None:
    case = json.load(sys.stdin)

    # couette cannot know the names, so a misspelt one must be refused here.
    for name in case["coefficients"]:
        if name not in DEFAULTS:
            sys.exit(f"Unknown coefficient {name}. Use {', '.join(DEFAULTS)}.")

    if "densityExponent" in case:
        sys.exit("This model has constant properties.")

    if "rotation" in case:
        sys.exit("This model has no terms for rotation.")

    coefficients = DEFAULTS | case["coefficients"]
    is_pipe = case.get("geometry") == "pipe"
    model = Model(case["gap"], case["nu"], coefficients, is_pipe)
    if case["dpdx"] is None:
        profile = model.at_flow_rate(case["wallSpeed"], case["bulkVelocity"])
    else:
        profile = model.at_gradient(case["wallSpeed"], case["dpdx"])

    columns = {"y": model.heights(), "u": profile}
    if "prandtl" in case:
        prandtl, thermal = case["prandtl"], case["thermal"]
        columns["T"] = model.temperatures(profile, prandtl, thermal)

    print(*columns)
    for row in zip(*columns.values()):
        print(*row)


if __name__ == "__main__":
    main()

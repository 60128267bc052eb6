using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The unknowns of a steady solve: the two wall stresses and, at each station, νt and then the closure's fields.
/// The stations are the cells between the grid's nodes, with one of zero width on each wall.
/// U is not among them: the stress is linear, so U′ = τ/(ν + νt) in each cell balances momentum exactly.
/// </summary>
internal sealed class State
{
    /// <summary>The νt/ν below which turbulence counts as dead.</summary>
    public const double Collapsed = 1e-6;

    public State(Flow flow, Grid grid, int fieldCount)
    {
        (Gap, Nu, Grid, Size, Last) = (flow.Gap, flow.Nu, grid, fieldCount + 1, grid.Cells + 1);
        Values = new double[(Last + 1) * Size];
        (Width, Distance, Share2) = (new double[Last + 1], new double[Last + 1], new double[Last + 1]);
        for (int cell = 0; cell < grid.Cells; cell++)
            (Width[cell + 1], Distance[cell + 1], Share2[cell + 1]) = (
                Gap * grid.Width[cell],
                Gap * grid.WallDistance[cell],
                grid.Centre(cell)
            );
        Share2[Last] = 1;
    }

    public double Gap { get; }

    public double Nu { get; }

    public Grid Grid { get; }

    /// <summary>Unknowns per station.</summary>
    public int Size { get; }

    /// <summary>The station on wall 2.</summary>
    public int Last { get; }

    public double[] Values { get; }

    public double[] Width { get; }

    public double[] Distance { get; }

    /// <summary>y/H, which is also the share of τ2 in a station's stress.</summary>
    public double[] Share2 { get; }

    public double Tau1 { get; set; }

    public double Tau2 { get; set; }

    /// <summary>If set, a soft lower bound on each positive field, laid out like <see cref="Values"/>.</summary>
    public double[]? Floor { get; set; }

    public bool DampsOnUTau { get; set; }

    /// <summary>True if the closure damps on Uτ, and τ2 is small enough for that to give several solutions.</summary>
    public bool IsNearCusp => DampsOnUTau && Abs(Tau2) < 0.1 * PeakStress;

    public double PeakStress => Max(Abs(Tau1), Abs(Tau2));

    public ref double this[int station, int unknown] => ref Values[station * Size + unknown];

    public bool IsLower(int station) => 2 * station < Last;

    public double Share1(int station) => Share2[Last - station];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(int station) => Tau1 * Share1(station) + Tau2 * Share2[station];

    public double Viscosity(int station) => Nu + this[station, 0];

    /// <summary>U′.</summary>
    public double Slope(int station) => Stress(station) / Viscosity(station);

    /// <summary>The distance from a station to the next.</summary>
    public double Spacing(int station) => (Width[station] + Width[station + 1]) / 2;

    /// <summary>True when νt/ν is nowhere above the limit.</summary>
    public bool IsLaminar(double limit)
    {
        for (int s = 1; s < Last; s++)
        {
            if (this[s, 0] > limit * Nu)
                return false;
        }

        return true;
    }

    /// <summary>Takes the values of a state on another grid, as powers of the wall distance, which is how they behave there.</summary>
    public void InterpolateFrom(State other, Field[] fields)
    {
        (Tau1, Tau2) = (other.Tau1, other.Tau2);
        if (other.Grid.Points == Grid.Points && other.Grid.Stretching == Grid.Stretching)
        {
            other.Values.CopyTo(Values, 0);
            return;
        }

        for (int s = 1, near = 1; IsLower(s); s++)
        {
            while (other.IsLower(near + 2) && other.Distance[near + 1] / other.Gap < Distance[s] / Gap)
                near++;
            double from = other.Distance[near] / other.Gap;
            double to = other.Distance[near + 1] / other.Gap;
            double at = Distance[s] / Gap;
            // An algebraic closure sets its own νt in the first step, so a copy will do.
            double weight = fields.Length == 0 ? 0 : Log(at / from) / Log(to / from);
            for (int j = 0; j < Size; j++)
            {
                bool positive = j == 0 || !fields[j - 1].IsElliptic;
                this[s, j] = Between(other[near, j], other[near + 1, j], weight, positive);
                this[Last - s, j] = Between(
                    other[other.Last - near, j],
                    other[other.Last - near - 1, j],
                    weight,
                    positive
                );
            }
        }
    }

    private static double Between(double a, double b, double weight, bool positive) =>
        weight == 0 ? a
        : (positive || weight < 0) && a * b > 0 ? a * Pow(b / a, weight)
        : a + Clamp(weight, 0, 1) * (b - a);
}

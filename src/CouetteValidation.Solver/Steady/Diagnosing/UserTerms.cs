using System.Globalization;

namespace CouetteValidation.Solver.Steady.Diagnosing;

/// <summary>A point of the solver's frame.</summary>
internal readonly record struct Place(double WallDistance, bool IsInLowerHalf)
{
    public static Place Of(State state, int station) => new(state.Distance[station], state.IsInLowerHalf(station));
}

/// <summary>Puts what is found about one solve into the user's terms: names, places and numbers.</summary>
internal sealed class UserTerms(Flow flow, TurbulenceModel model, SolverFrame frame, WallStresses estimate)
{
    private readonly string[] names = EquationResiduals.Names(model);

    /// <summary>To three digits.</summary>
    public static Phrase Rounded(double value)
    {
        bool isPlain = value == 0 || Abs(value) is >= 1e-3 and < 1e5;
        double rounded = double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Numeral(rounded.ToString(isPlain ? "0.#####" : "0.##e0", CultureInfo.InvariantCulture));
    }

    public string NameOf(int unknown) => names[unknown];

    /// <summary>A <see cref="ClosureInput"/>, as a closure's code knows it.</summary>
    public string NameOfInput(int input)
    {
        int field = input - ClosureInput.FirstField;
        if (field >= model.Fields.Length)
            return $"the gradient of {model.Fields[field - model.Fields.Length].Name}";
        return input switch
        {
            ClosureInput.Strain => nameof(Point.Strain),
            ClosureInput.Curvature => nameof(Point.Curvature),
            ClosureInput.UTau => nameof(Point.UTau),
            ClosureInput.PeakUTau => nameof(Point.PeakUTau),
            ClosureInput.EddyViscosity => nameof(Point.EddyViscosity),
            ClosureInput.Shear => nameof(Point.Shear),
            ClosureInput.StrainGradient => nameof(Point.StrainGradient),
            _ => model.Fields[field].Name,
        };
    }

    /// <summary>As in "at y = 0.03 (y⁺ = 12)". Near wall 2, y has the digits that set it apart from the gap.</summary>
    public Phrase At(Place place)
    {
        bool isNearWall1 = place.IsInLowerHalf != frame.IsMirrored;
        if (place.WallDistance == 0)
            return isNearWall1 ? "on wall 1" : "on wall 2";
        Phrase y = isNearWall1 ? Rounded(YOf(place)) : Phrased($"{YOf(place):G6}");
        return $"at y = {y} (y⁺ = {Rounded(YPlusOf(place))})";
    }

    /// <summary>A diagnosis that has a place.</summary>
    public SolveDiagnosis Finding(
        SolveCause cause,
        int? unknown,
        Place place,
        Phrase message,
        Phrase advice,
        bool repeatsFailure = false
    ) =>
        new(cause, unknown is { } known ? names[known] : null, message, advice)
        {
            Y = YOf(place),
            YPlus = YPlusOf(place),
            RepeatsFailure = repeatsFailure,
        };

    private double YOf(Place place) => frame.UserY(place.WallDistance, place.IsInLowerHalf, flow.Gap);

    private double YPlusOf(Place place) =>
        place.WallDistance * Sqrt(Abs(place.IsInLowerHalf ? estimate.Tau1 : estimate.Tau2)) / flow.Nu;
}

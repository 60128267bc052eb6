using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The plots of a case that has landmarks, or profiles of its turbulence.</summary>
internal static class SimulationFigures
{
    /// <summary>What was measured of the heat does not count, since that has plots of its own.</summary>
    public static bool AreFor(CaseResult result) =>
        result.Case.Measurements.Present.Any(each => each.IsLandmark && each.CountsIn != ScoreKind.Heat)
        || result.Case.Profile?.Statistics.Present.Any(each => each != ProfileQuantity.Theta) == true;

    /// <summary>Null if the prediction has no wall units.</summary>
    public static TurbulenceFigures? Of(CaseResult result)
    {
        var measured = DrawnFlow.Of(ProfileFigures.SourceOf(result.Case), FlowCurves.Of(result.Case));
        return DrawnFlow.Of("computed", result.Curves) is { } model ? new TurbulenceFigures(model, measured) : null;
    }

    public static Phrase Legend(ReferenceCase c, bool showsVelocity = true)
    {
        if (c.WallScale is null)
            return $"The case gives no {Symbols.UTau1}, so its data has no wall units.";
        string data = c.Profile is null
            ? "Open symbols are the case's landmarks."
            : "Dashed lines and open symbols are the case's data.";
        string laws = showsVelocity ? " The dotted lines by U⁺ are U⁺ = y⁺ and the log law." : "";
        string units = c.Conditions.IsPipe
            ? "its own wall units, from the wall to the axis"
            : "the units of its own wall 1";
        return $"{data} Each flow is in {units}.{laws}";
    }
}

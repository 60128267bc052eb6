using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Why a steady solver stopped, as its settings and the time of its last result show.</summary>
internal sealed class FoamStop
{
    public FoamStop(CaseFolder folder, double time)
    {
        FoamDictionary control = folder.Control;
        FoamDictionary? limits = folder.Read("system/fvSolution")?.Section("SIMPLE")?.Section("residualControl");
        FoamEntry[] entries = [.. limits?.Entries ?? []];
        bool isTight = entries.Any(limit => limit.PlainNumber <= FoamConvergence.LargeResidual);
        bool countsIterations =
            control.Word("writeControl") is "timeStep" or "runTime"
            && control.Word("stopAt") is null or "endTime"
            && Plain("deltaT") == 1;
        bool isBetweenWrites = time < Plain("endTime") && time % Plain("writeInterval") > 0;
        IsByResidualControl = isTight && countsIterations && isBetweenWrites;
        HasRunOut = entries.Length > 0 && time == Plain("endTime");

        double? Plain(string key) => control[key]?.PlainNumber;
    }

    /// <summary>On meeting residualControl, a solver writes where it stops, between its usual times.</summary>
    public bool IsByResidualControl { get; }

    /// <summary>True if it has a residualControl, and went on to endTime.</summary>
    public bool HasRunOut { get; }
}

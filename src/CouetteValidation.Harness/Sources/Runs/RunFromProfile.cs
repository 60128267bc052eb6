namespace CouetteValidation.Harness;

/// <summary>A run from a profile file, with how it was read.</summary>
/// <param name="Run">The run.</param>
/// <param name="Units">Those of the file.</param>
/// <param name="Frame">The run's frame in the file.</param>
/// <param name="Slopes">What its slopes give of the wall stresses.</param>
/// <param name="SpeedOnWall2">The file's own, if it has a row there.</param>
/// <param name="Notes">The run's notes, by kind.</param>
internal sealed record RunFromProfile(
    OutsideRun Run,
    RunUnits Units,
    WallFrame Frame,
    StressesFromSlopes Slopes,
    double? SpeedOnWall2,
    RunNotes Notes
);

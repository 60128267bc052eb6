using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>Reads a run from a profile file and the conditions that come with it.</summary>
internal static class ProfileRun
{
    /// <exception cref="InputException">It cannot be read, or a condition is missing or does not fit it.</exception>
    public static OutsideRun Read(string path, RunInput input)
    {
        RequireNumbers(input);
        ProfileFile file = ProfileFiles.OfVelocity(path, input);
        if (file.LineOfBlowUp() is { } line)
            throw new InputException(
                Invariant($"{path}, line {line}: U is not a finite number inside the profile. ")
                    + "The run may have diverged: check it, and export it again."
            );
        List<string> notes = [.. NotesOn(file)];

        var outline = new ProfileOutline(file);
        var units = new RunUnits(file, outline, input, notes);
        var scaleFinder = new ScaleFinder(path, units, input, notes);
        double? gapInFile = new GapInFile(outline, units, input, notes).Find();
        double gap = scaleFinder.RequireKnown(gapInFile, HidesWallSpeed(outline));
        var placement = ProfilePlacement.Find(outline, gap, input.Reading.Origin, path);
        RunScales scales = scaleFinder.Find(outline, placement);
        WallFrame frame = new FrameFinder(path, outline, placement, scales.Speed, input, notes).Find();
        return new FramedRun(file, units, frame, scales, input, notes).ToRun();
    }

    public static void RequireNumbers(RunInput input)
    {
        if (input.Gap is { } gap)
            Require.Positive(gap, "RunInput.Gap");
        if (input.Nu is { } nu)
            Require.Positive(nu, "RunInput.Nu");
        Require.Finite(input.WallSpeed ?? 0, "RunInput.WallSpeed");
        Require.Finite(input.Dpdx ?? 0, "RunInput.Dpdx");
        Require.Finite(input.BulkVelocity ?? 0, "RunInput.BulkVelocity");
        Require.Finite(input.WallStress ?? 0, "RunInput.WallStress");
    }

    private static IEnumerable<string> NotesOn(ProfileFile file)
    {
        foreach (string note in file.Notes)
            yield return note + ".";
        foreach (Skipped skipped in file.Contents.Skipped.Where(each => each.Reason == ProfileFile.NoNumber))
            yield return $"Passed over {Phrases.Count(skipped.Count, "row")} in which {skipped.Reason}.";
    }

    /// <summary>True if it runs between two walls that move apart, and has a point on neither.</summary>
    private static bool HidesWallSpeed(ProfileOutline outline) =>
        outline.SteepensAtBothEnds
        && !outline.IsZero(outline.First.Value)
        && !outline.IsZero(outline.Last.Value)
        && !outline.AreSame(Abs(outline.First.Value), Abs(outline.Last.Value));
}

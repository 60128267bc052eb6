namespace CouetteValidation.Harness;

/// <summary>Reads a run from a profile file and the conditions that come with it.</summary>
internal static class ProfileRun
{
    /// <exception cref="InputException">It cannot be read, or a condition is missing or does not fit it.</exception>
    public static OutsideRun Read(string path, RunInput input)
    {
        input.RequireNumbers();
        ProfileFile file = ProfileFiles.OfVelocity(path, input);
        if (file.LineOfBlowUp() is { } line)
            throw new InputException(
                Invariant($"{path}, line {line}: U is not a finite number inside the profile. ")
                    + "The run may have diverged: check it, and export it again."
            );
        return Read(file, input).Run;
    }

    /// <summary>The one way from a profile to a run, whether its conditions are the user's or a case's.</summary>
    public static RunFromProfile Read(ProfileFile file, RunInput input)
    {
        string? skipped = SkippedRows(file);
        var notes = new RunNotes();
        foreach (Phrase note in file.Notes)
            notes.Add(note + ".");
        if (skipped is not null)
            notes.Add(skipped);
        try
        {
            return Read(file, input.WithWallsOfDuct(), notes);
        }
        catch (InputException refusal) when (input is { IsPipe: true, Case: null } && NamesGap(refusal))
        {
            Phrase message = $"{refusal.Phrase} In a pipe, {Member("RunInput.Gap")} is the diameter.";
            throw new InputException(skipped is null ? message : $"{message} {skipped}", refusal);
        }
        catch (InputException refusal) when (skipped is not null)
        {
            // What the profile lacks may be in those rows.
            throw new InputException($"{refusal.Phrase} {skipped}", refusal);
        }
    }

    private static RunFromProfile Read(ProfileFile file, RunInput input, RunNotes notes)
    {
        var outline = new ProfileOutline(file);
        var units = new RunUnits(file, outline, input, notes);
        var scaleFinder = new ScaleFinder(file.Path, units, input, notes);
        var gapFinder = new GapInFile(outline, units, input, notes);
        double gap = scaleFinder.RequireKnown(gapFinder.Find(), HidesWallSpeed(outline));
        var placement = ProfilePlacement.Find(outline, gap, input.Reading.Origin, file.Path);
        if (input.Rotates && placement.IsHalf)
            throw new InputException(
                $"{file.Path}: it covers half the gap, and the two halves of a rotating channel differ. "
                    + $"Export all of it. If it is whole, check {Member("RunInput.Gap")}."
            );
        RunScales scales = scaleFinder.Find(outline, placement);
        RequireFitForProperties(file, input.Heating, placement.IsHalf || units.IsOfWall, scales);
        if (input is { Case: { } c, Reading.UUnit: null })
            ProfileFit.CheckSize(file, c, outline.Size * Abs(scales.Speed));
        WallFrame frame = new FrameFinder(file.Path, outline, placement, scales.Speed, input, notes).Find();
        gapFinder.CheckAgainstShape(frame);
        var profile = new FramedProfile(file, outline, frame, scales);
        scales = scaleFinder.AtReTauOfSublayer(scales, profile, isChannel: frame.WallSpeed == 0);
        return new FramedRun(file, profile, units, frame, scales, input, notes).Read(outline.Count);
    }

    private static bool NamesGap(InputException refusal) =>
        refusal.Phrase.Parts.Any(Member("RunInput.Gap").Parts.Contains);

    private static void RequireFitForProperties(
        ProfileFile file,
        Heating? heating,
        bool assumesSymmetry,
        RunScales scales
    )
    {
        if (heating is not { HasVariableProperties: true })
            return;
        if (heating.Thermal == ThermalCondition.Difference && assumesSymmetry)
            throw new InputException(
                $"{file.Path}: with variable properties and two wall temperatures, the walls have different stresses. "
                    + "Export the whole gap, with y and U in the run's own units and not in wall units."
            );
        if (scales.IsScaledBySlope)
            throw new InputException(
                $"{file.Path}: with variable properties, the slope of U⁺ does not give {Symbols.ReTau}. "
                    + $"Give y⁺, or {Member("RunInput.AtReTau")}."
            );
    }

    private static string? SkippedRows(ProfileFile file)
    {
        if (file.Contents.Skipped.FirstOrDefault(each => each.Reason == ProfileFile.NoNumber) is not { } skipped)
            return null;
        string rows =
            skipped.Count == 1
                ? Invariant($"Line {skipped.FirstLine} was")
                : Invariant($"{skipped.Count} rows, from line {skipped.FirstLine} on, were");
        return $"{rows} skipped, because {skipped.Reason} there.";
    }

    /// <summary>True if it runs between two walls that move apart, and has a point on neither.</summary>
    private static bool HidesWallSpeed(ProfileOutline outline) =>
        outline.SteepensAtBothEnds
        && !outline.IsZero(outline.First.Value)
        && !outline.IsZero(outline.Last.Value)
        && !outline.AreSame(Abs(outline.First.Value), Abs(outline.Last.Value));
}

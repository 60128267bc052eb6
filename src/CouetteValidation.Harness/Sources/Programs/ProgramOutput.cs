using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>
/// Takes what a program has printed as a profile. It was asked for one whole flow, so it does not get the benefit of
/// the doubt that a file has.
/// </summary>
internal static partial class ProgramOutput
{
    // What messages call the table, in place of a file's path.
    private const string Name = "The output";

    /// <exception cref="InputException">It is not one table of finite numbers.</exception>
    public static ProfileFile Read(byte[] output, ProfileOptions reading)
    {
        ProfileFile table;
        try
        {
            table = ProfileFile.Read(output, Name, reading);
        }
        catch (InputException refusal)
        {
            string hint = NotFinite().IsMatch(InputFile.Decode(output))
                ? "It holds values that are not finite, so the run may have diverged."
                : "Print one table on standard output, and anything else on standard error.";
            throw new InputException($"{refusal.Phrase} {hint}", refusal);
        }

        // Only a sampler has a reason to write NaN at the ends of a profile.
        if (table.Contents.Skipped.FirstOrDefault(rows => rows.Reason == ProfileFile.NoNumber) is { } skipped)
            throw new InputException($"{Name}, line {skipped.FirstLine}: {skipped.Reason}. The run may have diverged.");
        return table;
    }

    /// <exception cref="InputException">It is not of this case, is cut short or gives nothing to score.</exception>
    public static Prediction AnswerTo(ReferenceCase c, ProfileFile table, Driving driving)
    {
        Prediction prediction = OutsideResults.OfProfile(table, c, driving, isDriveKnown: true);
        if (prediction.Failure is not null)
            return prediction;
        if (!prediction.Readings.Present.Any())
            throw new InputException($"{Name} gives no value to score. {Joined(" ", prediction.NotePhrases)}");
        if (IsCutShort(prediction))
            throw new InputException(
                $"{Name} stops at y = {prediction.GivenCurve!.Y[^2]:G4} m, short of wall 2 at {c.Gap:G4} m. "
                    + $"Print the whole gap."
            );
        return prediction;
    }

    /// <summary>True if it resolves wall 1, and its points then end long before wall 2.</summary>
    private static bool IsCutShort(Prediction prediction)
    {
        // No mesh grows this much from one cell to the next.
        const double LargestGrowth = 3;
        bool resolvesOnlyWall1 = prediction.Values is { Utau1: not null, Utau2: null };
        IReadOnlyList<double> y = prediction.GivenCurve!.Y;
        return resolvesOnlyWall1 && y[^1] - y[^2] > LargestGrowth * (y[^2] - y[^3]);
    }

    [GeneratedRegex(@"\b(nan|inf|infinity)\b", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}

using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Outside;

/// <summary>The turbulence statistics of a computed profile, and the landmarks that its case asks for.</summary>
internal sealed class ResultStatistics
{
    private readonly ReferenceCase c;

    /// <param name="file">The profile's file.</param>
    /// <param name="scaled">Its velocities.</param>
    /// <param name="c">Its case.</param>
    /// <param name="own">The run's own four quantities, as far as they are known.</param>
    /// <param name="walls">Its wall stresses.</param>
    public ResultStatistics(ProfileFile file, ScaledProfile scaled, ReferenceCase c, Quantities own, WallStresses walls)
    {
        this.c = c;
        double roughFriction = Sqrt(Max(Abs(walls.Wall1.Rough), Abs(walls.Wall2.Rough)));
        ScaledStatistics read = scaled.Statistics(own, roughFriction);
        Curves = WholeGap.Of(read.Curves, scaled.Points, c);
        if (Curves[ProfileQuantity.K] is { } k && !file.Statistics.MentionsNormalStress)
        {
            var isotropic = new Curve(k.Y, [.. k.Values.Select(value => 2 * value / 3)]);
            Curves = StatisticNames.NormalStresses.Aggregate(Curves, (set, stress) => set.With(stress, isotropic));
        }

        if (!file.Options.SpeaksOfStatistics && !IsJudgedOnTurbulence())
            return;
        Notes.AddRange(read.Warnings);
        string[] partial = [.. read.Curves.Present.Except(Curves.Present).Select(quantity => quantity.Symbol)];
        if (partial.Length > 0)
            Notes.Add($"Left out {Phrases.List(partial)}: too much of the gap has no value.");
    }

    /// <summary>Over the whole gap.</summary>
    public ProfileSet Curves { get; }

    public List<string> Notes { get; } = [];

    /// <summary>In the units of the run's own wall 1. The flow needs no more than its curve of U.</summary>
    public Readings Landmarks(FlowState flow)
    {
        Observable[] wanted = Observables.LandmarksIn([c.Measurements]);
        if (wanted.Length == 0)
            return Readings.None;
        if (flow.UTau1 is not > 0)
        {
            Notes.Add("No landmarks: they are in units of the run's own Uτ1, which the profile does not give.");
            return Readings.None;
        }

        ProfileSet profiles = Curves.With(ProfileQuantity.U, flow.Profile(ProfileQuantity.U));
        var landmarks = new ProfileLandmarks(flow with { Profile = quantity => profiles[quantity] }, wanted);
        if (landmarks.Remark is { } remark)
            Notes.Add(remark);
        return landmarks.Values;
    }

    private bool IsJudgedOnTurbulence() =>
        c.Measurements.Present.Any(each => each.CountsIn is ScoreKind.Energy or ScoreKind.Anisotropy)
        || c.Profile?.Statistics.Present.Any() == true;
}

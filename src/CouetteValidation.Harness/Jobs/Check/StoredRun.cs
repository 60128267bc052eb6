namespace CouetteValidation.Harness;

/// <summary>Makes results of the values that a baseline stores. Nothing is solved, and no other file is read.</summary>
internal static class StoredRun
{
    public static Assessment AssessmentOf(Baseline baseline)
    {
        Driving driving = baseline.Setup.Drive ?? Driving.Pressure;
        Dictionary<string, Prediction> answers = baseline.Cases.ToDictionary(
            recorded => recorded.Case.Id,
            recorded => PredictionOf(recorded, baseline.Stations)
        );
        var contender = Contender.FromCode(NameOf(baseline.Setup), c => answers[c.Id], driving);
        ReferenceCase[] cases = [.. baseline.Cases.Select(recorded => BuiltInLike(recorded.Case) ?? recorded.Case)];
        return Judging.Run([contender], cases, new JobControl())[0];
    }

    /// <summary>As in "mixing-length (a-plus = 28)".</summary>
    public static string LabelOf(Baseline baseline) =>
        ModelLabel.Of(NameOf(baseline.Setup), baseline.Setup.Coefficients.Values);

    private static string NameOf(RunSetup setup)
    {
        if (setup.Results is { } path)
            return Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return setup.Command?.Name ?? setup.Code?.Label ?? setup.Closure ?? TurbulenceModel.DefaultId;
    }

    /// <summary>A baseline lacks a case's source, and the measured sign of τ2/τ1, by which a move is judged.</summary>
    private static ReferenceCase? BuiltInLike(ReferenceCase stored)
    {
        bool IsAlike(ReferenceCase c) =>
            c.Id == stored.Id && c.Conditions.Equals(stored.Conditions) && c.Measurements.Equals(stored.Measurements);
        return Enum.GetValues<Suite>().SelectMany(CaseSet.BuiltIn).FirstOrDefault(IsAlike);
    }

    private static Prediction PredictionOf(RecordedCase recorded, IReadOnlyList<double> stations)
    {
        Curve? CurveOf(ProfileQuantity quantity)
        {
            List<CurvePoint> points = [];
            foreach (var (station, value) in stations.Zip(recorded.AtStations(quantity) ?? []))
            {
                if (value is { } known)
                    points.Add(new CurvePoint(station * recorded.Case.Gap, known));
            }

            return points.Count > 0 ? Curve.Sorted(points) : null;
        }

        return Prediction.Of(recorded.Computed) with
        {
            StressRatio = recorded.StressRatio,
            OutsideModel = recorded.Model,
            GivenCurve = CurveOf(ProfileQuantity.U),
            GivenStatistics = ProfileSet.From(CurveOf).With(ProfileQuantity.U, curve: null),
        };
    }
}

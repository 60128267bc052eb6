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

    /// <summary>As in "mixing-length (a-plus = 28)", or "sst-2003 + kays".</summary>
    public static string LabelOf(Baseline baseline)
    {
        RunSetup setup = baseline.Setup;
        string name = ModelLabel.OfPair(NameOf(setup), setup.HeatCode?.Label ?? setup.HeatClosure);
        return ModelLabel.Of(name, setup.Coefficients.Values);
    }

    private static string NameOf(RunSetup setup)
    {
        if (setup.Results is { } path)
            return Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return setup.Command?.Name ?? setup.Code?.Label ?? setup.Closure ?? TurbulenceModel.DefaultId;
    }

    /// <summary>A baseline lacks a case's source, and the measured sign of τ2/τ1, by which a move is judged.</summary>
    private static ReferenceCase? BuiltInLike(ReferenceCase stored)
    {
        // A passive scalar may have been added to it.
        ReferenceCase Heated(ReferenceCase c) =>
            c.Heating is null && stored.Conditions.VariableProperties is null ? c with { Heating = stored.Heating } : c;
        bool IsAlike(ReferenceCase c) =>
            c.Conditions.Equals(stored.Conditions) && c.Measurements.Equals(stored.Measurements);
        IEnumerable<ReferenceCase> builtIn = Enum.GetValues<Suite>().SelectMany(CaseSet.BuiltIn);
        return builtIn.Where(c => c.Id == stored.Id).Select(Heated).FirstOrDefault(IsAlike);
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

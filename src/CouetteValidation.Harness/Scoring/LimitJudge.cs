using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>Compares an assessment with one acceptance limit at a time.</summary>
internal sealed class LimitJudge(Assessment assessment)
{
    // A 95 % limit is this many standard uncertainties.
    private const double Coverage = 2;

    private const int UsualDecimals = 2;
    private const int MostDecimals = 12;

    private IReadOnlyList<CaseResult> Cases => assessment.Cases;

    /// <summary>With as many decimals as it takes to show on which side of the limit the value lies.</summary>
    public static int DecimalsFor(double value, double limit)
    {
        int decimals = UsualDecimals;
        while (decimals < MostDecimals && (Round(value, decimals) <= limit) != (value <= limit))
            decimals++;
        return decimals;
    }

    public LimitResult Judge(string name, double limit)
    {
        ScoreKind? score = AcceptanceLimits.ScoreNamed(name);
        Phrase subject = score is { } kind ? SubjectOf(kind) : Observables.Named(name).Notation;
        var open = new LimitResult
        {
            Name = name,
            Limit = limit,
            Subject = subject,
            Label = score is null ? Phrased($"largest error in {subject}") : subject.Slice("the ".Length..),
        };

        // A pass on the other cases would say nothing of these.
        List<CaseResult> failed = [.. Cases.Where(c => !c.Converged)];
        if (failed.Count > 0)
            return Unjudged(open, assessment.WhyNoScore!, IdsOf(failed));
        if (assessment.LeftOut.Count > 0)
            return Unjudged(
                open,
                $"the results do not cover {Phrases.Cases(assessment.LeftOut)}. "
                    + $"Add them, or choose the cases with {Member("CaseSet.Only")}.",
                assessment.LeftOut
            );
        return score is null ? OfErrors(open, Observables.Named(name)) : OfScore(open, score.Value);
    }

    private static string SubjectOf(ScoreKind kind) =>
        kind == ScoreKind.Score ? "the score" : $"the {kind.InWords()} score";

    private static List<string> IdsOf(IEnumerable<CaseResult> cases) => [.. cases.Select(c => c.Case.Id)];

    private static Phrase Shown(double value, double limit) =>
        Numeral(value.ToString(Invariant($"F{DecimalsFor(value, limit)}"), CultureInfo.InvariantCulture));

    private static LimitResult Unjudged(LimitResult open, Phrase why, IReadOnlyList<string> ids) =>
        open with
        {
            Cases = ids,
            Failure = Codes
                .LimitNotJudged.With($"The limit on {open.Subject} cannot be judged, so it is not met: {why}")
                .About(ids),
        };

    /// <summary>True if the true error could lie on either side of the limit.</summary>
    private static bool IsNear(QuantityError error, Observable observable, double limit)
    {
        if ((Coverage * error.Uncertainty?.Validation ?? error.Scatter) is not { } halfWidth)
            return false;
        Interval possible = observable.Form.Around(error.Computed!.Value, halfWidth);
        double percentPerUnit = 100 / Abs(error.Scale!.Value);
        double low = (possible.Low - error.Measured!.Value) * percentPerUnit;
        double high = (possible.High - error.Measured.Value) * percentPerUnit;
        double least = low * high <= 0 ? 0 : Min(Abs(low), Abs(high));
        return least <= limit && limit < Max(Abs(low), Abs(high));
    }

    private LimitResult OfScore(LimitResult open, ScoreKind kind)
    {
        if (assessment.ScoreOf(kind) is not { } score)
        {
            Phrase why = kind == ScoreKind.Score ? assessment.WhyNoScore! : new AbsentScore(assessment, kind).InFull();
            return Unjudged(open, why, IdsOf(Cases.Where(c => Lacks(c, kind))));
        }

        LimitResult judged = open with
        {
            Value = score,
            Doubt = DoubtOfScore(open, kind),
            Gap = GapOfScore(open, kind),
        };
        if (judged.Passed)
            return judged;

        List<string> above = IdsOf(Cases.Where(c => c.ScoreOf(kind) > open.Limit));
        Phrase message =
            $"At {Shown(score, open.Limit)}, {open.Subject} is above its limit of {open.Limit}. "
            + $"It is above that in {Phrases.Cases(above)}.";
        return judged with { Cases = above, Failure = Codes.LimitMissed.With(message).About(above) };
    }

    private static bool Lacks(CaseResult c, ScoreKind kind) =>
        Observables
            .CountedBy(kind, c.Case.Conditions)
            .Any(each => c[each] is { Measured: not null, ScaledError: null });

    private Diagnostic? DoubtOfScore(LimitResult open, ScoreKind kind)
    {
        if (assessment.IntervalOf(kind) is not { } interval || open.Limit < interval.Low || open.Limit > interval.High)
            return null;
        return Codes.NearLimit.With(
            $"The limit on {open.Subject} lies within its uncertainty: on other flows like these, it could be "
                + $"{interval.Low:0.00} to {interval.High:0.00}."
        );
    }

    /// <summary>The score of the four quantities leaves out those that outside results do not give.</summary>
    private Diagnostic? GapOfScore(LimitResult open, ScoreKind kind)
    {
        List<string> lacking = IdsOf(Cases.Where(c => Lacks(c, kind)));
        if (lacking.Count == 0)
            return null;
        Phrase message =
            $"In {Phrases.Cases(lacking)}, {open.Subject} leaves out some measured values, "
            + $"because the results do not give them.";
        return Codes.LimitOnPart.With(message).About(lacking);
    }

    private LimitResult OfErrors(LimitResult open, Observable observable)
    {
        List<CaseResult> measured = [.. Cases.Where(c => c[observable].Measured is not null)];
        if (measured.Count == 0)
            return Unjudged(open, "no case has measured it.", []);
        List<string> lacking = IdsOf(measured.Where(c => c[observable].ScaledError is null));
        if (lacking.Count > 0)
            return Unjudged(
                open,
                $"there is no computed value, or no measured value to scale its error by, "
                    + $"in {Phrases.Cases(lacking)}.",
                lacking
            );

        double PercentIn(CaseResult c) => 100 * Abs(c[observable].ScaledError!.Value);
        CaseResult worst = measured.MaxBy(PercentIn)!;
        List<CaseResult> above = measured.FindAll(c => PercentIn(c) > open.Limit);
        List<CaseResult> near = measured.FindAll(c => IsNear(c[observable], observable, open.Limit));
        LimitResult judged = open with
        {
            Value = PercentIn(worst),
            WorstCase = worst.Case.Id,
            Cases = IdsOf(above),
            Doubt = DoubtOfErrors(open, IdsOf(near)),
        };
        if (judged.Passed)
            return judged;

        Phrase message = $"The error in {open.Subject} is above its limit of {open.Limit} % in {above.InWords()}";
        if (above.Count == 1)
            message += $", where it is {Shown(PercentIn(worst), open.Limit)} %.";
        else
            message += $". The largest is {Shown(PercentIn(worst), open.Limit)} %, in case {worst.Case.Id}.";
        return judged with { Failure = Codes.LimitMissed.With(message).About(judged.Cases) };
    }

    private static Diagnostic? DoubtOfErrors(LimitResult open, List<string> near)
    {
        if (near.Count == 0)
            return null;
        Phrase message =
            $"In {Phrases.Cases(near)}, the error in {open.Subject} is within its uncertainty of the limit.";
        return Codes.NearLimit.With(message).About(near);
    }
}

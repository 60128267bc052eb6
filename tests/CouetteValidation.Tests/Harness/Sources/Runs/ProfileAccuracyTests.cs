using System.Globalization;
using System.Text;
using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Tests.Harness;

/// <summary>Solutions whose answers are known, exported as users' tools export them.</summary>
internal sealed class ProfileAccuracyTests
{
    private static readonly string[] Closures = ["mixing-length", "spalart-allmaras", "sst-2003", "chien"];

    // Pure Couette, both types, three with a wall stress near zero, and channels.
    private static readonly string[] CaseIds =
    [
        "1",
        "3",
        "6",
        "9",
        "10",
        "13",
        "15",
        "17",
        "channel-180",
        "channel-2000",
    ];

    private static readonly string[] Formats = ["R", "E2", "E3", "E4", "E5", "E7", "F3", "F4", "F5", "F6", "F8"];

    private static IEnumerable<TestCaseData> Sources() =>
        Closures.SelectMany(closure => Enum.GetValues<Driving>().Select(drive => new TestCaseData(closure, drive)));

    [TestCaseSource(nameof(Sources))]
    public void Each_quantity_is_within_about_one_per_cent_or_withheld_with_a_reason(string closure, Driving driving)
    {
        const int Exports = 40;
        var random = new Random(11 + 2 * Array.IndexOf(Closures, closure) + (int)driving);
        int[] given = new int[Observables.Scored.Count];
        List<string> wrong = [];
        foreach (ReferenceCase c in CaseIds.Select(Repository.Case))
        {
            Solution solution = Solve(closure, c, driving, points: 601);
            var exact = Curve.Of(solution);
            for (int export = 0; export < Exports; export++)
            {
                Export sample = Resample(exact, c.Nu, random);
                bool isHalf = c.WallSpeed == 0 && random.Next(2) == 0;
                string format = Formats[random.Next(Formats.Length)];
                string what = $"case {c.Id}, {sample.Name}, {format}, half: {isHalf}";
                Prediction prediction;
                try
                {
                    prediction = Predict(Print(sample.Points, format, isHalf ? c.Gap / 2 : c.Gap), c, driving);
                }
                catch (InputException refusal) when (LacksPoints(refusal.Message))
                {
                    continue;
                }
                catch (InputException) when (format == "F3" && c.Gap < 0.2)
                {
                    // Millimetres are too coarse to tell such a profile from a wrong one.
                    continue;
                }
                catch (InputException refusal)
                {
                    wrong.Add($"{what}: {refusal.Message}");
                    continue;
                }

                if (prediction.Failure is { } failure)
                {
                    wrong.Add($"{what}: {failure}");
                    continue;
                }

                foreach (Observable q in Observables.Scored)
                {
                    given[q.Place] += prediction.Readings[q] is null ? 0 : 1;
                    if (Complaint(prediction, q, Readings.Of(solution)[q].Value) is { } complaint)
                        wrong.Add($"{what}: {complaint}");
                }
            }
        }

        TestContext.Out.WriteLine($"Given, of {Exports * CaseIds.Length}: {string.Join(", ", given)}");
        Assert.That(wrong, Is.Empty, string.Join('\n', wrong));
        Assert.That(given[..2], Is.All.GreaterThan(Exports * CaseIds.Length / 2), "withholding all would pass too");
        Assert.That(given[2..], Is.All.GreaterThan(Exports * CaseIds.Length / 8), "withholding all would pass too");
    }

    [TestCaseSource(nameof(Sources))]
    public void A_whole_solution_gives_the_trapezoid_and_the_first_points_in_silence(string closure, Driving driving)
    {
        foreach (ReferenceCase c in ReferenceCases.Of(Suite.All))
        {
            var curve = Curve.Of(Solve(closure, c, driving, points: null));
            ReferenceCase posed = driving == Driving.Bulk ? c with { Dpdx = null } : c;
            Prediction prediction = Predict(Print(curve, "R", c.Gap), posed, Driving.Pressure);

            double g = posed.Dpdx ?? 0;
            double last = c.Gap - curve.Y[^2];
            double tau1 = c.Nu * curve.Values[1] / curve.Y[1] - g * curve.Y[1] / 2;
            double tau2 = c.Nu * (c.WallSpeed - curve.Values[^2]) / last + g * last / 2;
            Assert.That(prediction.Notes, Is.Empty, c.Id);
            Assert.That(prediction.Values.Uavg, Is.EqualTo(curve.Mean).Within(1e-7).Percent, c.Id);
            Assert.That(prediction.Values.Umax, Is.EqualTo(curve.Peak).Within(1e-7).Percent, c.Id);
            Assert.That(prediction.Values.Utau1, Is.EqualTo(Sqrt(Abs(tau1))).Within(1e-5).Percent, c.Id);
            // Without G, the first point alone misreads a stress near zero.
            if (driving == Driving.Pressure || Abs(tau2) > 0.1 * Abs(tau1))
                Assert.That(prediction.Values.Utau2, Is.EqualTo(Sqrt(Abs(tau2))).Within(1e-5).Percent, c.Id);
        }
    }

    [TestCase(new[] { 0, 0.0012, 0.0535, 20.2535, 20.2 }, 0.0012, 5e-5)]
    [TestCase(new[] { 1.805e-5, 3.85952e-5, 1.99998, 2 }, 2, 5e-6)]
    [TestCase(new[] { 1.805e-5, 3.85952e-5, 1.99998, 2 }, 1.805e-5, 5e-11)]
    [TestCase(new[] { 0, 0.005, 0.01, 0.015, 0.02 }, 0.005, 0)]
    [TestCase(new double[] { 0.1f, 0.7f, 12.84f }, 12.84, 7.7e-7)]
    public void The_printed_resolution_is_inferred_from_the_values(double[] column, double value, double error) =>
        Assert.That(new PrintedResolution(column).ErrorOf(value), Is.EqualTo(error).Within(1).Percent);

    private static bool LacksPoints(string refusal) =>
        refusal.Contains("neither from wall to wall", StringComparison.Ordinal)
        || refusal.Contains("leave too much out", StringComparison.Ordinal)
        || refusal.Contains("fewer than", StringComparison.Ordinal);

    private static string Complaint(Prediction prediction, Observable q, double right)
    {
        string symbol = q.Symbol;
        string[] notes =
        [
            .. prediction.Notes.Where(note => note.Split(':')[0].Contains(symbol, StringComparison.Ordinal)),
        ];
        if (prediction.Readings[q] is not { } value)
            return notes.Length > 0
                ? null
                : $"{symbol} is withheld without a reason: {string.Join(' ', prediction.Notes)}";
        bool isCalledRough = notes.Any(note => note.Contains("up to 2 %", StringComparison.Ordinal));
        double error = value / right - 1;
        return Abs(error) <= (isCalledRough ? 0.02 : 0.015)
            ? null
            : Invariant($"{symbol} is off by {error:P2}. {string.Join(' ', notes)}");
    }

    private static Solution Solve(string closure, ReferenceCase c, Driving driving, int? points) =>
        SteadySolver
            .Solve(c.ToFlow(driving), TurbulenceModel.BuiltIn(closure), new SolverOptions { Points = points })
            .Solution;

    private static Prediction Predict(string text, ReferenceCase c, Driving driving)
    {
        var options = new ProfileOptions { Y = "1", U = "2" };
        return ProfilePrediction.From(ProfileFile.Read(Encoding.UTF8.GetBytes(text), "p", options), c, driving);
    }

    private static string Print(Curve curve, string format, double upTo) =>
        string.Concat(
            curve
                .Points()
                .Where(point => point.Y <= upTo * (1 + 1e-9))
                .Select(point =>
                    $"{point.Y.ToString(format, CultureInfo.InvariantCulture)} {point.Value.ToString(format, CultureInfo.InvariantCulture)}\n"
                )
        );

    private static Export Resample(Curve exact, double nu, Random random)
    {
        double gap = exact.Y[^1];
        int cells = 2 * (int)(5 * Pow(40, random.NextDouble()));
        double clustering = 1 + 4 * random.NextDouble();
        double[] even = Even(cells);
        double[] graded = Array.ConvertAll(even, y =>
            gap * (1 + Tanh(clustering * (2 * y / gap - 1)) / Tanh(clustering)) / 2
        );
        string mesh = Invariant($"{cells} cells, clustering {clustering:0.0}");
        double holeFrom = 0.5 * gap * random.NextDouble();
        double holeTo = gap - 0.5 * gap * random.NextDouble();
        return random.Next(7) switch
        {
            0 => new($"even nodes, {mesh}", At(exact, even)),
            1 => new($"even cells, {mesh}", Cells(exact, even, nu)),
            2 => new($"graded cells, {mesh}", Cells(exact, graded, nu)),
            3 => new($"oversampled, {mesh}", At(At(exact, graded), Even(2000))),
            4 => new(
                Invariant($"hole from {holeFrom / gap:0.00} to {holeTo / gap:0.00}, {mesh}"),
                At(exact, Array.FindAll(graded, y => y < holeFrom || y > holeTo))
            ),
            _ => new($"graded nodes, {mesh}", At(exact, graded)),
        };

        double[] Even(int count) => [.. Enumerable.Range(0, count + 1).Select(i => gap * i / count)];
    }

    private static Curve At(Curve curve, double[] positions) => new(positions, Array.ConvertAll(positions, curve.At));

    /// <summary>
    /// As a finite-volume code has them: cell means, but the value at the centre of a cell near the sublayer.
    /// </summary>
    private static Curve Cells(Curve curve, double[] faces, double nu)
    {
        const int Parts = 50;
        const double YPlusTimesUPlus = 36;
        return Curve.Sorted(
            faces
                .Zip(faces.Skip(1), (from, to) => ((from + to) / 2, Value(from, to)))
                .Select(point => new CurvePoint(point.Item1, point.Item2))
        );

        double Value(double from, double to)
        {
            double centre = (from + to) / 2;
            double u = curve.At(centre);
            double reynolds = Min(Abs(u) * centre, Abs(u - curve.Values[^1]) * (curve.Y[^1] - centre)) / nu;
            return reynolds < YPlusTimesUPlus ? u : Mean(from, to);
        }

        double Mean(double from, double to) =>
            Enumerable.Range(0, Parts).Average(part => curve.At(double.Lerp(from, to, (part + 0.5) / Parts)));
    }

    private sealed record Export(string Name, Curve Points);
}

using System.Diagnostics;
using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Verification;
using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Cli.Commands;

internal sealed class TransientCommand : Command
{
    private static readonly Option Problem =
            new("--problem", "NAME", "start-up (default), decaying-mode or wall-stress.")
            {
                Suggests = Suggestions.Of<Kind>(),
            },
        Re = new("--re", "LIST", "Reynolds numbers. Default: 5000, 10 or 1, by problem."),
        Points = Options.Points with { Value = "LIST", Help = "Grid points. Default: 41." },
        Stretching = Options.Stretching with { Help = "Each cell is e^A times its neighbour. Default: 0." },
        Dt = new("--dt", "DT", "The time step. Default: Re Δy²."),
        Until = new("--until", "T", "The final time. Default: the steady state."),
        Times = new("--times", "LIST", "Earlier times at which to keep the profile."),
        Stress = new("--wall-stress", "TAU", "The stress on the lower wall, in wall-stress. Default: 0.5."),
        Rannacher = new("--rannacher", null, "Start with four backward-Euler half steps, which stops ringing."),
        Linear =
            new("--linear-solver", "NAME", "thomas (default), or gauss to cross-check it.")
            {
                Suggests = Suggestions.Of<LinearSolver>(),
            };

    private enum Kind
    {
        StartUp,
        DecayingMode,
        WallStress,
    }

    public override string Example => "couette transient --problem start-up --times 10,60,200 --until 1000";

    public override Option[] Accepts =>
        [Problem, Re, Points, Stretching, Dt, Until, Times, Stress, Rannacher, Linear, .. Options.OfOutput];

    public override int Run(Session session)
    {
        Given given = session.Given;
        Kind kind = given.Choice<Kind>(Problem) ?? Kind.StartUp;
        if (kind != Kind.WallStress && given.Has(Stress))
            throw new InputException("--wall-stress belongs to --problem wall-stress. Add that, or leave it out.");
        var options = new TransientOptions
        {
            Stretching = given.Number(Stretching) ?? 0,
            TimeStep = given.Number(Dt),
            Until = given.Number(Until),
            Times = given.Numbers(Times) ?? [],
            Rannacher = given.Has(Rannacher),
            LinearSolver = given.Choice<LinearSolver>(Linear) ?? LinearSolver.Thomas,
        };
        LaminarProblem At(double re) =>
            kind switch
            {
                Kind.StartUp => LaminarProblem.StartUp(re),
                Kind.DecayingMode => LaminarProblem.DecayingMode(re),
                _ => LaminarProblem.WallStress(re, given.Number(Stress) ?? 0.5),
            };
        double[] reynolds = given.Numbers(Re)
            ??
            [
                kind switch
                {
                    Kind.StartUp => 5000,
                    Kind.DecayingMode => 10,
                    _ => 1,
                },
            ];
        var jobs = reynolds
            .SelectMany(re =>
                (given.Integers(Points) ?? [options.Points]).Select(points =>
                    (Problem: At(re), Re: re, Options: options with { Points = points })
                )
            )
            .ToList();

        long start = Stopwatch.GetTimestamp();
        TransientRun[] runs = session.Control.Map("Stepping", jobs, job => new TransientRun(
            job.Problem,
            job.Re,
            job.Options,
            session.Host.Cancellation
        ));
        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        session.Report(
            $"transient-{Names.Of(kind)}",
            new TransientView(runs),
            provenance => TransientDocument.Blocks(runs, provenance),
            session.WantsReport
        );
        if (Array.Exists(runs, run => run.Result.Rings))
            session.Warn(
                "After this impulsive start, Crank-Nicolson will ring, because Δt/(Re Δy²) at the wall is above 1.5. Add --rannacher, or use a smaller --dt."
            );
        if (options.LinearSolver == LinearSolver.Gauss)
            session.Say(CrossCheck(runs, elapsed, session.Control));
        return ExitStatus.Done;
    }

    private static string CrossCheck(TransientRun[] gauss, TimeSpan elapsed, JobControl control)
    {
        long start = Stopwatch.GetTimestamp();
        TransientRun[] thomas = control.Map("Cross-checking", gauss, run => new TransientRun(
            run.Problem,
            run.Re,
            run.Options with
            {
                LinearSolver = LinearSolver.Thomas,
            },
            control.Cancellation
        ));
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        double difference = gauss
            .Zip(thomas)
            .Max(pair => (pair.First.Frames[^1] with { Exact = pair.Second.Frames[^1].U }).MaxError);
        return Invariant(
            $"Gauss took {elapsed.TotalSeconds:G2} s and Thomas {seconds:G2} s. Their final profiles differ by at most {difference:G2}."
        );
    }
}

namespace CouetteValidation.Harness;

/// <summary>Solves a flow along a coefficient or a condition.</summary>
public static class ParameterSweep
{
    /// <summary>
    /// The solver starts each point from the one before, and gives what <see cref="SingleFlow"/> gives there. Any other
    /// contender is asked for each point as a case, with the ids "point-1", "point-2" and so on.
    /// </summary>
    /// <param name="contender">A closure, or your own code.</param>
    /// <param name="flow">The conditions. It need not have the one that varies, and has none along a Reynolds number.</param>
    /// <param name="range">What varies, and its values.</param>
    /// <param name="control">Follows and stops the job.</param>
    /// <exception cref="InputException">
    /// The name is unknown, one of the values cannot be used, or the conditions or the options do not go together.
    /// </exception>
    public static SweepResult Run(Contender contender, RunInput flow, SweepRange range, JobControl? control = null)
    {
        contender = Paired(contender, flow.Heating, range);
        var variable = SweepVariable.Named(range.Name, contender);
        return Along(new SweepLine(contender, flow, variable, range), c: null, control ?? new JobControl());
    }

    /// <summary>
    /// The same, from the conditions of a case. A G, a bulk velocity or a wall stress that varies takes the place of
    /// what drove the case, beside its wall speed.
    /// </summary>
    /// <exception cref="InputException">As for <see cref="Run"/>, or the case cannot be driven as asked.</exception>
    public static SweepResult RunCase(
        Contender contender,
        ReferenceCase referenceCase,
        SweepRange range,
        JobControl? control = null
    )
    {
        contender = Paired(contender, referenceCase.Heating, range);
        var variable = SweepVariable.Named(range.Name, contender);
        if (variable.IsWholeFlow)
            throw new InputException(
                $"{variable.Name} gives every condition of a channel, so a sweep along it takes no case. Leave out "
                    + $"{Member("ParameterSweep.RunCase")}, or vary {Condition.Nu.Option} to change the case's Reynolds number."
            );

        RunInput flow = new RunInput { Conditions = new ConditionValues(each => referenceCase.Conditions[each]) };
        if (variable.IsDrive)
            flow = flow with { Dpdx = null };
        else if ((referenceCase with { Heating = null }).ToFlow(contender.Driving).BulkVelocity is { } bulk)
            flow = flow with { Dpdx = null, BulkVelocity = bulk };
        return Along(new SweepLine(contender, flow, variable, range), referenceCase, control ?? new JobControl());
    }

    /// <summary>With a heat closure if the sweep has heat transfer, so that its coefficients can be varied.</summary>
    private static Contender Paired(Contender contender, Heating? heating, SweepRange range)
    {
        bool hasHeat = heating is not null || SweepVariable.OfHeat.Any(each => each.Name == range.Name);
        if (!hasHeat || contender.Model is not { } model)
            return contender;
        return Contender.Of(model.WithHeat(), contender.Options, contender.Driving) with { Name = contender.Name };
    }

    private static SweepResult Along(SweepLine line, ReferenceCase? c, JobControl control)
    {
        GridOptions.RequireEffect([line.Contender.Predictor]);
        SweepPoint[] points;
        List<SweepJump> jumps;
        if (line.Contender.Predictor is { } predictor)
        {
            var solver = new SweepSolver(line, control);
            points = solver.Points();
            SweepJump? JumpIn(int step) => new JumpSearch(points, step, line.Range, solver.Alone).Find();
            SweepJump?[] found = control
                .ForGrid(predictor.GivenSize)
                .Map("Looking for jumps", [.. JumpSearch.DoubtfulSteps(points)], JumpIn);
            jumps = [.. found.OfType<SweepJump>()];
        }
        else
        {
            points = SweepCases.Points(line, control);
            jumps = [.. JumpSearch.Suspected(points)];
        }

        List<Diagnostic> diagnostics = new SweepWarnings(line, points).With(jumps, control.Cancellation);
        return new SweepResult(line, points.AsReadOnly(), jumps.AsReadOnly(), diagnostics.AsReadOnly())
        {
            Case = c,
            FrictionLaw = FrictionLawOf(line, points),
            Simulations = HeatSimulations.Beside(line, points),
            RotatingSimulations = RotationSimulations.Beside(line, points),
        };
    }

    /// <summary>In a channel at rest, a pipe or a Couette flow, a condition of the flow changes only the Reynolds number.</summary>
    private static FrictionFamily? FrictionLawOf(SweepLine line, SweepPoint[] points)
    {
        List<FrictionPoint> computed = [.. points.Select(point => point.Friction).OfType<FrictionPoint>()];
        if (line.Variable.IsCoefficient || line.Variable.IsOfHeat || line.HasVariableProperties || computed.Count == 0)
            return null;
        if (line.Rotates)
            return null;
        if (line.IsPipe)
            return FrictionFamily.BesideBenchmark(FlowFamily.Pipe, computed);
        if (points.All(point => point.Flow.WallSpeed == 0))
            return FrictionFamily.BesideBenchmark(FlowFamily.Channel, computed);
        return points.All(point => point.Flow.Dpdx == 0)
            ? FrictionFamily.BesideBenchmark(FlowFamily.Couette, computed)
            : null;
    }
}

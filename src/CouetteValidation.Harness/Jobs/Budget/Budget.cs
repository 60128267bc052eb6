namespace CouetteValidation.Harness;

/// <summary>Solves one flow, and lists the terms of the closure's transport equations across the gap.</summary>
public static class Budget
{
    private const string Job = "A budget";

    /// <summary>For a case's flow, with the budget of k that its profiles give.</summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static BudgetResult OfCase(
        ReferenceCase referenceCase,
        TurbulenceModel model,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure,
        JobControl? control = null
    )
    {
        Unheated.Require(referenceCase.Heating, Job, $"case {referenceCase.Id}");
        BudgetResult alone = Of(referenceCase.ToFlow(driving), model, options, control);
        var reference = ReferenceBudget.Of(referenceCase);
        List<Diagnostic> diagnostics = [.. alone.Diagnostics];
        if (reference is null)
            diagnostics.Add(Codes.NoReference.With(WhyNoReference(referenceCase)).About(referenceCase.Id));
        return new BudgetResult(model, alone.Solve, alone.Budgets, diagnostics.AsReadOnly())
        {
            Case = referenceCase,
            Reference = reference,
        };
    }

    /// <summary>For any flow, which is solved as <see cref="SingleFlow.Solve"/> solves it.</summary>
    /// <exception cref="InputException">
    /// The closure is algebraic or its equations do not hold in wall units, the fluid is at rest or has heat
    /// transfer, or the options do not suit the flow.
    /// </exception>
    public static BudgetResult Of(
        Flow flow,
        TurbulenceModel model,
        SolverOptions? options = null,
        JobControl? control = null
    )
    {
        Unheated.Require(flow.Heating, Job);
        if (model.Closure.Fields.Count == 0)
            throw new InputException(
                $"{model.Id} is algebraic: it has no transport equation, and so no budget. "
                    + $"Choose a closure that has one, such as sst-2003, with {Member("RunSetup.Closure")}."
            );
        if (options is { Extrapolate: true })
            throw new InputException(
                $"A budget belongs to one grid. Use more {Member("SolverOptions.Points")} "
                    + $"in place of {Member("SolverOptions.Extrapolate")}."
            );
        if (options is { Method: SolverMethod.Picard })
            throw new InputException(
                $"{Member("SolverMethod.Picard")} can stop before the terms balance in every cell. Use Newton's method."
            );

        SingleFlowResult solved = SingleFlow.Solve(flow, model, options, control);
        if (solved.Solve.Solution is not { } solution)
            return new BudgetResult(model, solved.Solve, budgets: null, solved.Diagnostics);
        if (solution is { Tau1: 0, Tau2: 0 })
            throw new InputException(
                "The fluid is at rest, so it has no budget. Give a wall speed or a pressure gradient."
            );

        var budgets = TransportBudgets.Of(solution, model);
        List<Diagnostic> diagnostics = [.. solved.Diagnostics];
        if (budgets is null)
            diagnostics.Add(Codes.NoBudget.With($"There is no budget, because the turbulence of {model.Id} died out."));
        else if (budgets.InconsistentFields.Count > 0)
            diagnostics.Add(Codes.InconsistentTerms.With(Inconsistent(model, budgets.InconsistentFields)));
        return new BudgetResult(model, solved.Solve, budgets, diagnostics.AsReadOnly());
    }

    private static string Inconsistent(TurbulenceModel model, IReadOnlyList<string> fields) =>
        $"For {Phrases.List(fields)}, the Terms of {model.Id} do not add up to its Sources, which are what was solved. "
        + "The budget shows the net source in their place. Remove Sources, so that the terms are solved.";

    private static Phrase WhyNoReference(ReferenceCase c)
    {
        bool isPublished = DnsFiles.HasDissipation(c.Id) && ReferenceCases.IsBuiltIn(c);
        if (!isPublished || c.Profile is { IsNamedAfterCase: true })
            return $"Case {c.Id} has no budget of k to compare with. The benchmark's channel and mixed cases have one.";
        return $"The DNS's budget of k is not shown, because the files of case {c.Id} are missing. "
            + $"Get them with {Member("CaseSet.WithStoredProfiles")}.";
    }
}

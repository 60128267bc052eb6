namespace CouetteValidation.Harness;

/// <summary>
/// An unsteady laminar flow with an exact solution. Lengths are in H, speeds in U0 and times in H/U0.
/// </summary>
public enum TextbookProblem
{
    /// <summary>The upper wall starts to move, in fluid at rest.</summary>
    StartUp,

    /// <summary>A sine mode decays between walls at rest.</summary>
    DecayingMode,

    /// <summary>Couette flow, in which the lower wall is given a stress.</summary>
    WallStress,
}

/// <summary>Which problem to run, and how. Each Reynolds number is run on each number of points.</summary>
public sealed record TransientStudyOptions
{
    private const double DefaultWallStress = 0.5;

    /// <summary>The problem.</summary>
    public TextbookProblem Problem { get; init; }

    /// <summary>The values of U0 H/ν. By default 5000, 10 or 1, by problem.</summary>
    public IReadOnlyList<double>? Reynolds
    {
        get;
        init => field = value is null ? null : OptionLists.NotEmpty(value, Member("TransientStudyOptions.Reynolds"));
    }

    /// <summary>The numbers of grid points. By default, that of <see cref="Stepping"/>.</summary>
    public IReadOnlyList<int>? Points
    {
        get;
        init => field = value is null ? null : OptionLists.NotEmpty(value, Member("TransientStudyOptions.Points"));
    }

    /// <summary>
    /// The stress on the lower wall, in <see cref="TextbookProblem.WallStress"/> alone. By default 0.5.
    /// </summary>
    public double? WallStress { get; init; }

    /// <summary>
    /// What every run shares. <see cref="LinearSolver.Gauss"/> adds a cross-check against Thomas. An observer is shown
    /// every run, on any thread.
    /// </summary>
    public TransientOptions Stepping { get; init; } = new();

    internal LaminarProblem[] Problems()
    {
        if (WallStress is not null && Problem != TextbookProblem.WallStress)
            throw new InputException(
                $"{Member("TransientStudyOptions.WallStress")} belongs to {Member("TextbookProblem.WallStress")}. "
                    + $"Add that, or leave it out."
            );
        return Problem switch
        {
            TextbookProblem.StartUp => AtEachReynolds(LaminarProblem.StartUp, byDefault: 5000),
            TextbookProblem.DecayingMode => AtEachReynolds(LaminarProblem.DecayingMode, byDefault: 10),
            TextbookProblem.WallStress => AtEachReynolds(WithWallStress, byDefault: 1),
            _ => throw Require.Unknown("problem", Problem.ToString(), Enum.GetNames<TextbookProblem>()),
        };
    }

    private LaminarProblem WithWallStress(double re) => LaminarProblem.WallStress(re, WallStress ?? DefaultWallStress);

    private LaminarProblem[] AtEachReynolds(Func<double, LaminarProblem> problem, double byDefault) =>
        [.. (Reynolds ?? [byDefault]).Select(problem)];
}

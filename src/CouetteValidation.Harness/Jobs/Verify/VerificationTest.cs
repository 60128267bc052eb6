namespace CouetteValidation.Harness;

/// <summary>One test of the numerics: errors on a series of grids or steps, and what they must do.</summary>
public sealed class VerificationTest
{
    private readonly ErrorSeries series;
    private readonly PassMark mark;

    internal VerificationTest(string id, string title, Phrase setting, ErrorSeries series, PassMark mark)
    {
        Id = id;
        Title = title;
        SettingPhrase = setting;
        this.series = series;
        this.mark = mark;
    }

    /// <summary>Its name in JSON.</summary>
    public string Id { get; }

    /// <summary>Its name in tables.</summary>
    public string Title { get; }

    /// <summary>What was solved.</summary>
    public string Setting => SettingPhrase.ToString();

    internal Phrase SettingPhrase { get; }

    /// <summary>What the sizes are: "1 / cells" or "Δt".</summary>
    public string SizeName => series.SizeName;

    /// <summary>The sizes of cell or step, coarsest first.</summary>
    public IReadOnlyList<double> Sizes => series.Sizes;

    /// <summary>The largest error at each size. NaN if that solve failed, which fails the test.</summary>
    public IReadOnlyList<double> Errors => series.Errors;

    /// <summary>The order that it must show. Null where the answer should be exact at any size.</summary>
    public double? LeastOrder => mark.LeastOrder;

    /// <summary>The bound on <see cref="Error"/>.</summary>
    public double AllowedError => mark.LargestError;

    /// <summary>The order that it shows. Null if none is expected, or a solve failed.</summary>
    public double? Order => LeastOrder is null ? null : series.Slope;

    /// <summary>The error at the finest size or, where the answer should be exact, the worst of all.</summary>
    public double Error => LeastOrder is null ? Errors.Aggregate(Max) : Errors[^1];

    /// <summary>True if the error is small enough, and the order high enough.</summary>
    public bool Passed => Error <= AllowedError && (LeastOrder is null || Order >= LeastOrder);
}

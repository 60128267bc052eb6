using System.Collections.ObjectModel;

namespace CouetteValidation.Harness;

/// <summary>How to run another program as a model.</summary>
public sealed record ProgramOptions
{
    /// <summary>What it is sent as its coefficients. Only the program can tell whether it knows their names.</summary>
    /// <exception cref="InputException">A value is not finite.</exception>
    public IReadOnlyDictionary<string, double> Coefficients
    {
        get;
        init
        {
            if (value.Keys.FirstOrDefault(name => !double.IsFinite(value[name])) is { } faulty)
                throw new InputException($"The coefficient {faulty} is {value[faulty]}. Give a finite number.");
            field = new ReadOnlyDictionary<string, double>(new OrderedDictionary<string, double>(value));
        }
    } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>How long it may take over one case. By default, 60 seconds.</summary>
    /// <exception cref="InputException">It is not positive.</exception>
    public TimeSpan Timeout
    {
        get;
        init
        {
            if (value <= TimeSpan.Zero)
                throw new InputException(
                    $"{Member("ProgramOptions.Timeout")} is {value.TotalSeconds} s. Give a time above zero."
                );
            field = value;
        }
    } = TimeSpan.FromSeconds(60);

    /// <summary>How to read the table that it prints.</summary>
    public ProfileOptions Reading { get; init; } = new();
}

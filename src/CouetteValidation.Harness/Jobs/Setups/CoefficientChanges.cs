using System.Collections.ObjectModel;
using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>Changes to a closure's published coefficients. Only this type knows which takes precedence.</summary>
public sealed record CoefficientChanges
{
    /// <summary>Values from a calibration.</summary>
    public CoefficientFile? File { get; init; }

    /// <summary>Values by name. They take precedence over the file's.</summary>
    public IReadOnlyDictionary<string, double> Values { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Those of a recorded run, which give way to both.</summary>
    internal IReadOnlyList<KeyValuePair<string, double>> Recorded { get; init; } = [];

    /// <summary>The model with every change made.</summary>
    /// <exception cref="InputException">The closure has no such coefficient, or refuses a value.</exception>
    public TurbulenceModel ApplyTo(TurbulenceModel model)
    {
        model = File?.Matched(model) ?? model;
        return model.With(InOrder());
    }

    /// <summary>
    /// Contenders for a comparison. Each of these changes goes to every closure that it fits, and a closure's own come
    /// last. A contender's name shows what was changed, as in "nikuradse:kappa=0.39:a-plus=30".
    /// </summary>
    /// <exception cref="InputException">A change fits none of the closures, or one of them refuses it.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<Contender> ApplyToEach(
        IReadOnlyList<ClosureVariant> closures,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure
    )
    {
        List<Contender> contenders = [.. closures.Select(closure => ApplyWhatFits(closure, options, driving))];
        CheckEachFits([.. closures.Select(closure => closure.Model)]);
        return contenders;
    }

    /// <summary>Without the values that none of the closures has, which may be meant for a program.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public CoefficientChanges KnownTo(IReadOnlyList<ClosureVariant> closures)
    {
        bool IsKnown(string name) => closures.Any(closure => Has(closure.Model, name));
        return this with { Values = Values.Where(value => IsKnown(value.Key)).ToDictionary() };
    }

    /// <summary>Every value, the later ones taking precedence.</summary>
    internal KeyValuePair<string, double>[] InOrder() =>
        [.. Recorded, .. File?.Values ?? ReadOnlyDictionary<string, double>.Empty, .. Values];

    /// <summary>True if a value is given by this name, now or in the recorded run.</summary>
    internal bool Names(string coefficient) =>
        Values.ContainsKey(coefficient) || Recorded.Any(each => each.Key == coefficient);

    private static bool Has(TurbulenceModel model, string coefficient) =>
        model.Coefficients.Any(c => c.Name.Equals(coefficient, StringComparison.OrdinalIgnoreCase));

    private static string InName(CoefficientFile file) => $":{Path.GetFileName(file.Path)}";

    private static string InName(string coefficient, double value) => Invariant($":{coefficient}={value}");

    private string InName()
    {
        string file = File is null ? "" : InName(File);
        return file + string.Concat(Values.Select(value => InName(value.Key, value.Value)));
    }

    private Contender ApplyWhatFits(ClosureVariant closure, SolverOptions? options, Driving driving)
    {
        string name = ModelLabel.Paired(closure.Label ?? closure.Model.Id, closure.Model.Heat);
        TurbulenceModel calibrated = closure.Model;
        if (File is not null && File.IsFor(closure.Model))
        {
            calibrated = File.Matched(calibrated).With(File.Values);
            name += InName(File);
        }

        TurbulenceModel shared = calibrated.With(Values.Where(value => Has(calibrated, value.Key)));
        TurbulenceModel final = closure.Changes.ApplyTo(shared);

        // The name shows only those shared values that the closure's own have left standing.
        foreach (
            Coefficient standing in shared.Coefficients.Except(calibrated.Coefficients).Intersect(final.Coefficients)
        )
            name += InName(standing.Name, standing.Value);
        name += closure.ChangesLabel is null ? closure.Changes.InName() : $":{closure.ChangesLabel}";
        return Contender.Of(final, options, driving) with { Name = name };
    }

    private void CheckEachFits(List<TurbulenceModel> models)
    {
        if (File is not null && !models.Exists(File.IsFor))
        {
            string owner = File.HeatClosure is null ? File.Closure : $"{File.Closure} with {File.HeatClosure}";
            throw new InputException(
                $"{File.Path} holds coefficients of {owner}, which is not being compared. "
                    + $"Add it to {Member("Comparison.Rank")}."
            );
        }

        string? unknown = Values.Keys.FirstOrDefault(name => !models.Exists(model => Has(model, name)));
        if (unknown is null)
            return;

        // A user's closure may have declared it too late, which that closure's own refusal explains.
        TurbulenceModel? usersModel = models.Find(model => !TurbulenceModel.BuiltInIds.Contains(model.Id));
        usersModel?.Coefficient(unknown);
        IEnumerable<string> known = models.SelectMany(model => model.Coefficients).Select(c => c.Name).Distinct();
        throw InputException.Unknown("coefficient", unknown, known);
    }
}

/// <summary>One of several closures, with the changes that are its alone.</summary>
/// <param name="Model">The closure.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record ClosureVariant(TurbulenceModel Model)
{
    /// <summary>What its name begins with, such as the path of one version of a class. By default, its id.</summary>
    public string? Label { get; init; }

    /// <summary>They take precedence over those that the closures share.</summary>
    public CoefficientChanges Changes { get; init; } = new();

    /// <summary>What stands for those changes in its name. By default, they are spelled out.</summary>
    public string? ChangesLabel { get; init; }
}

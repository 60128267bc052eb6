namespace CouetteValidation.Harness;

/// <summary>A value for each of some observables, in SI. Immutable.</summary>
public sealed class Readings : IEquatable<Readings>
{
    private readonly double?[] values;

    private Readings(double?[] values) => this.values = values;

    /// <summary>No value at all.</summary>
    public static Readings None { get; } = From(_ => null);

    /// <summary>The observables that have a value.</summary>
    public IEnumerable<Observable> Present => Observables.All.Where(observable => this[observable] is not null);

    /// <summary>Null if there is none.</summary>
    public double? this[Observable observable] => values[observable.Place];

    /// <summary>Every observable that a solved flow has.</summary>
    public static Readings Of(Solution solution) => Of(FlowState.Of(solution), _ => true);

    /// <summary>Asks for each observable in turn.</summary>
    public static Readings From(Func<Observable, double?> value)
    {
        double?[] values = new double?[Observables.All.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = value(Observables.All[i]);
        return new Readings(values);
    }

    /// <summary>A copy with one value set or, with null, removed.</summary>
    public Readings With(Observable observable, double? value) => From(each => each == observable ? value : this[each]);

    /// <summary>Only the observables that are wanted, since a landmark costs a whole profile.</summary>
    internal static Readings Of(FlowState flow, Func<Observable, bool> isWanted) =>
        From(observable => isWanted(observable) ? observable.Of(flow) : null);

    /// <inheritdoc/>
    public bool Equals(Readings? other) =>
        other is not null && Observables.All.All(observable => this[observable].Equals(other[observable]));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Readings);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(0, HashCode.Combine);

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", Present.Select(observable => Invariant($"{observable} = {this[observable]}")));
}

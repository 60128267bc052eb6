using System.Collections;
using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>A built-in set of cases. Each keeps its cases in later releases.</summary>
public enum Suite
{
    /// <summary>The 18 experiments.</summary>
    Experiments,

    /// <summary>11 direct simulations.</summary>
    Dns,

    /// <summary>Those two together.</summary>
    All,

    /// <summary>17 direct simulations: those 11 and six more.</summary>
    Benchmark,

    /// <summary>13 direct simulations of a passive scalar in a channel.</summary>
    Heat,

    /// <summary>3 direct simulations of channels whose density and viscosity change with the temperature.</summary>
    VariableProperties,

    /// <summary>7 direct simulations of a round pipe.</summary>
    Pipe,

    /// <summary>6 direct simulations of a channel that turns about its spanwise axis.</summary>
    Rotation,
}

/// <summary>Cases that know which suite and files they were chosen from. Immutable.</summary>
public sealed class CaseSet : IReadOnlyList<ReferenceCase>
{
    private readonly IReadOnlyList<ReferenceCase> cases;

    private CaseSet(IReadOnlyList<ReferenceCase> cases, IReadOnlyList<ReferenceCase> whole, CaseOrigin origin)
    {
        this.cases = cases;
        Whole = whole;
        Origin = origin;
    }

    /// <summary>The text of a case file to start from.</summary>
    public static string Template => CaseFile.Template;

    /// <summary>The same, with the columns of heat transfer.</summary>
    public static string HeatTemplate => CaseFile.HeatTemplate;

    /// <inheritdoc/>
    public int Count => cases.Count;

    /// <summary>What <see cref="WithProfiles"/> left out of your files, and why.</summary>
    public IReadOnlyList<string> ProfileWarnings => Diagnostic.WarningsIn([.. OfProfiles]);

    /// <summary>The same with their codes, after a warning for each file whose ids <see cref="And"/> changed.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. SetCombination.Warnings(Whole), .. OfProfiles];

    /// <summary>True if a profile has supplied some case's measured values.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool HasSuppliedValues => cases.Any(c => c.Profile?.Supplied is not null);

    /// <summary>True if <see cref="WithProfiles"/> has read a file of your own, and so has used its options.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool HasOwnProfiles => cases.Any(c => c.Profile is { IsNamedAfterCase: true });

    /// <summary>Those files of combined sets from which no case was chosen.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<string> UnusedFiles =>
        [.. Whole.Select(c => c.Set?.File).Except(cases.Select(c => c.Set?.File)).OfType<string>()];

    /// <summary>The set that they were chosen from.</summary>
    internal IReadOnlyList<ReferenceCase> Whole { get; }

    internal CaseOrigin Origin { get; }

    private IEnumerable<Diagnostic> OfProfiles => cases.SelectMany(c => c.Profile?.Warnings ?? []);

    /// <inheritdoc/>
    public ReferenceCase this[int index] => cases[index];

    /// <summary>A built-in suite.</summary>
    public static CaseSet BuiltIn(Suite suite)
    {
        IReadOnlyList<ReferenceCase> members = ReferenceCases.Of(suite);
        return new CaseSet(members, members, new CaseOrigin(suite, Files: [], Only: null));
    }

    /// <summary>The cases in a file: delimited text or a workbook.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Told of each row or column that is ignored.</param>
    /// <exception cref="InputException">The file cannot be read, or could be read in two ways.</exception>
    public static CaseSet Read(string path, Action<string>? warn = null) =>
        Read(path, new JobControl { Warn = warn }, profilesSupply: false);

    internal static CaseSet Read(string path, JobControl control, bool profilesSupply)
    {
        List<ReferenceCase> members = CaseFile.Read(InputFile.ReadBytes(path), path, control.Say, profilesSupply);
        return new CaseSet(members, members, new CaseOrigin(Suite: null, [path], Only: null));
    }

    /// <summary>
    /// These cases and another set's, the built-in ones first. A set is named after its suite or file, and has scores
    /// of its own in <see cref="Assessment.Sets"/>. If rig.csv shares an id with another set, its cases 1, 2 and 3
    /// become rig-1, rig-2 and rig-3. Built-in cases keep their ids.
    /// </summary>
    /// <exception cref="InputException">Both have a suite or the same file, or two sets have one name.</exception>
    public CaseSet And(CaseSet other)
    {
        if (Origin.Suite is not null && other.Origin.Suite is not null)
            throw new InputException(
                $"Two suites cannot be combined. Take one, and choose any built-in cases with {Member("CaseSet.Only")}."
            );
        var origin = new CaseOrigin(Origin.Suite ?? other.Origin.Suite, [.. Origin.Files, .. other.Origin.Files], null);
        List<SetMember> BuiltInFirst(Func<CaseSet, IEnumerable<ReferenceCase>> casesOf) =>
            [
                .. MembersOf(casesOf(this))
                    .Concat(other.MembersOf(casesOf(other)))
                    .OrderBy(each => each.File is not null),
            ];

        var combination = new SetCombination(origin, BuiltInFirst(set => set.Whole));
        List<ReferenceCase> chosen = BuiltInFirst(set => set).ConvertAll(combination.Placed);
        if (Origin.Only is not null || other.Origin.Only is not null)
            origin = origin with { Only = CaseSelection.ListOf(chosen) };
        return new CaseSet(chosen, combination.Whole, origin);
    }

    /// <summary>
    /// The cases in a list such as "1,7-10". A built-in case is found in any suite. Where sets are combined, a set's
    /// name stands for all its cases, and "rig-1-3" for cases 1 to 3 of the set rig.
    /// </summary>
    /// <exception cref="InputException">The list names an unknown case.</exception>
    public CaseSet Only(string list) => Only(list, forgivesUnknown: false);

    /// <summary>The same flows with heat transfer, of which nothing was measured in them.</summary>
    /// <exception cref="InputException">The heating is not valid, or a case has one of its own.</exception>
    public CaseSet With(Heating heating)
    {
        heating.Check();
        if (cases.FirstOrDefault(c => c.Heating is not null) is { } heated)
            throw new InputException(
                $"Case {heated.Id} has its own heat transfer, so {Member("Heating.Prandtl")} and the other "
                    + $"heat-transfer settings cannot be applied to it. Leave them out."
            );
        if (heating.HasVariableProperties)
            throw new InputException(
                "Variable properties would change these flows, so their measurements would no longer apply. "
                    + "Give the conditions of one flow, or write a case file."
            );
        return new CaseSet(
            [.. cases.Select(c => c with { Heating = heating })],
            Whole,
            Origin with
            {
                Heating = heating,
            }
        );
    }

    /// <summary>Gives each case the profile in a folder that is published for it, or else named after it.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="reading">How to read files of your own.</param>
    /// <exception cref="InputException">No case has a profile there, or one cannot be read.</exception>
    public CaseSet WithProfiles(string folder, ProfileOptions? reading = null)
    {
        List<ReferenceCase> profiled = PublishedProfiles.Attach(cases, Whole, folder, reading ?? new ProfileOptions());
        if (!profiled.Exists(c => c.Profile is not null))
            throw new InputException(
                $"{Member("CaseSet.WithProfiles")} {folder} holds no profile of these cases. "
                    + $"Give the folder with the published files, or name each file after its case."
            );
        return new CaseSet(profiled.ConvertAll(c => c.Profile?.AddTo(c) ?? c), Whole, Origin);
    }

    /// <summary>Gives the built-in cases those of their published profiles that a folder holds, if it exists.</summary>
    /// <exception cref="InputException">A file of one of these cases is not as it was published.</exception>
    public CaseSet WithStoredProfiles(string folder)
    {
        if (!Directory.Exists(folder))
            return this;
        return new CaseSet(PublishedProfiles.AttachStored(cases, folder), Whole, Origin);
    }

    /// <inheritdoc/>
    public IEnumerator<ReferenceCase> GetEnumerator() => cases.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal CaseSet Only(string list, bool forgivesUnknown)
    {
        CaseOrigin origin = Origin with { Only = list };
        var selection = new CaseSelection(cases);
        if (Origin is { Suite: not null, Only: null } && !selection.HasAll(list))
        {
            List<ReferenceCase> everySuite = WithEverySuite();
            return new CaseSet(new CaseSelection(everySuite).Only(list, forgivesUnknown), everySuite, origin);
        }

        return new CaseSet(selection.Only(list, forgivesUnknown), Whole, origin);
    }

    private IEnumerable<SetMember> MembersOf(IEnumerable<ReferenceCase> some) =>
        some.Select(c => new SetMember(c.Alone, c.Set is null ? Origin.Files.SingleOrDefault() : c.Set.File));

    private List<ReferenceCase> WithEverySuite()
    {
        if (Origin.Files.Count == 0)
            return ReferenceCases.EverySuite(preferring: cases);
        Suite suite = Origin.Suite!.Value;
        List<ReferenceCase> others = ReferenceCases.EverySuite(preferring: []);
        others.RemoveAll(c => ReferenceCases.Of(suite).Any(own => own.Id == c.Id));

        // If a file has ids of another suite, a list such as "1-5" would mix its cases with that suite's.
        var selection = new CaseSelection(cases);
        if (others.Exists(c => selection.Find(c.Id) is not null))
            return [.. cases];
        return [.. cases, .. others.Select(c => SetCombination.InSuite(c, suite))];
    }
}

/// <summary>A suite, files or both, and the list that chose among their cases.</summary>
internal sealed record CaseOrigin(Suite? Suite, IReadOnlyList<string> Files, string? Only)
{
    /// <summary>The heat transfer that was added to the cases.</summary>
    public Heating? Heating { get; init; }
}

namespace CouetteValidation.Harness;

/// <summary>Where a case comes from, in a run on several sets.</summary>
/// <param name="Name">The set's name, which no other set of the run has.</param>
/// <param name="File">The set's file. Null for built-in cases.</param>
/// <param name="OwnId">The case's id within its set, which another set may have too.</param>
internal sealed record SetMembership(string Name, string? File, string OwnId)
{
    /// <summary>As in "rig-3". A hyphen is at home in a file's name, a shell and a list of ids alike.</summary>
    public string FullId => Prefix + OwnId;

    public string Prefix => $"{Name}-";
}

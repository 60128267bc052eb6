namespace CouetteValidation.Harness;

/// <summary>The normal stresses of an eddy viscosity in a plane flow, each of which is 2k/3.</summary>
internal static class IsotropicStresses
{
    /// <summary>Profiles without k stay as they are.</summary>
    public static ProfileSet AddedTo(ProfileSet profiles)
    {
        if (profiles[ProfileQuantity.K] is not { } k)
            return profiles;
        var isotropic = new Curve(k.Y, [.. k.Values.Select(value => 2 * value / 3)]);
        return NormalStresses.All.Aggregate(profiles, (set, stress) => set.With(stress, isotropic));
    }
}

namespace CouetteValidation.Harness;

/// <summary>What a run's files say of its wall functions.</summary>
/// <param name="Unusual">Its conditions that are not the standard log law's, as in "nutUWallFunction for nut".</param>
/// <param name="Kappa">The law's κ, if the files state it.</param>
/// <param name="E">Likewise its E.</param>
/// <param name="CMu">Likewise the Cμ with which it takes a velocity from k.</param>
internal sealed record WallLaw(IReadOnlyList<string> Unusual, double? Kappa, double? E, double? CMu);

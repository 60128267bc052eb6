namespace CouetteValidation.Harness;

/// <summary>The published files of the simulations with heat transfer.</summary>
internal static class HeatFiles
{
    public const string KasagiTerms =
        "The Kasagi laboratory (flux-150-pr0.025 and difference-150-pr0.71) asks to be cited, and reserves all other "
        + "rights.";

    public const string KawamuraTerms =
        "The Kawamura laboratory (the flux cases from 180 up) reserves all rights, and allows use with a citation.";

    public const string FlageulTerms = "The data of Flageul et al. are under the GNU GPL, version 3.";

    public const string UnstatedTerms =
        "The files of Patel et al., Kotturshettar et al. and Zonta et al. state no terms of use.";
}

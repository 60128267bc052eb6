namespace CouetteValidation.Reports.Validate;

/// <summary>What reports say of the pipes and the rotating channels among their cases. Without any, it says nothing.</summary>
internal sealed class DuctView(IReadOnlyList<ReferenceCase> cases)
{
    private const string InPipe =
        "(1/r) [r (ν U′ − uv)]′ = G,   U(0) = 0,   U′(R) = 0,   so that τ(y) = τ1 r/R,   τ1 = −G R/2";
    private const string StressesInPipe = "vv: −2 B (vv − ww),   ww: +2 B (vv − ww),   uv: −B uv,   B = (ν + D_θ)/r²";
    private const string UnderRotation =
        "[ν U′ − uv]′ = G,   U(0) = U(H) = 0,   Ro = Ω H/U_avg,   Uτ² = (Uτ1² + Uτ2²)/2";
    private const string StressesUnderRotation = "uu: +2 Q uv,   vv: −2 Q uv,   uv: Q (vv − uu),   Q = (2 − C5) Ω";
    private const string AlgebraicUnderRotation =
        "s = U′/(β* ω),   t = (U′ − 2Ω)/(β* ω),   A = 1.8 + 4.95 max(1 − 2.43 s²/(4.05² + t²), 0)\n"
        + "N³ − A N² − (1.35 s² − t²) N − A t² = 0,   Cμ = 0.6 N/(N² + t²),   uu, vv = k (2/3 ± 0.6 s t/(N² + t²))";

    public DuctView(Assessment assessment)
        : this([.. assessment.Cases.Select(c => c.Case)]) { }

    public bool HasPlain { get; } = cases.Any(c => c.IsPlain);

    public bool HasPipes { get; } = cases.Any(c => c.Family == FlowFamily.Pipe);

    public bool HasRotation { get; } = cases.Any(c => c.Family == FlowFamily.Rotating);

    /// <summary>The conditions that set these cases apart from plane flow at rest.</summary>
    public IEnumerable<Condition> Conditions =>
        Condition.OfDuct.Where(each => each == Condition.Rotation ? HasRotation : HasPipes);

    /// <summary>Sentences for the end of a legend, each after a space.</summary>
    public Phrase Legend
    {
        get
        {
            Phrase legend = "";
            if (HasPipes)
                legend +=
                    $" A pipe has one wall, whose {Symbols.UTau} is both {Symbols.UTau1} and {Symbols.UTau2}. "
                    + $"Its H is the diameter, and \"mid\" is its axis.";
            if (HasRotation)
                legend +=
                    $" Under rotation, {Symbols.UTau} and {Symbols.ReTau} are those of the mean stress of both walls.";
            return legend;
        }
    }

    public List<Phrase> Trust => [.. Publications.TrustInRotation(cases)];

    /// <summary>Empty beside a flow of another family.</summary>
    public static Cell RotationOf(CaseResult c) =>
        c.Case.Family == FlowFamily.Rotating ? new NumberCell(c.Case.Rotation, NumberFormat.AsGiven) : Cell.Empty;

    /// <summary>To the JSON of a job.</summary>
    public void AddTrust(Json json)
    {
        if (HasRotation)
            json["dataCaveats"] = Trust;
    }

    /// <summary>For a method page: the flows, and what they add to these closures.</summary>
    public IEnumerable<Block> Equations(IEnumerable<Contender> contenders)
    {
        TurbulenceModel[] builtIn =
        [
            .. contenders.Select(each => each.Model).OfType<TurbulenceModel>().Where(each => each.Closure.IsBuiltIn()),
        ];
        List<Block> blocks = [];
        if (HasPipes)
            blocks.AddRange(OfPipe(builtIn));
        if (HasRotation)
            blocks.AddRange(OfRotation(builtIn));
        return blocks;
    }

    private static Display Shown(string equations) => new(equations) { IsMathematics = true };

    private static IEnumerable<Block> OfPipe(TurbulenceModel[] closures)
    {
        yield return new Heading("The pipe", 2);
        yield return new Paragraph(
            $"The flow is fully developed, in a smooth round pipe of diameter H = 2R. y is the distance from the wall, "
                + $"r = R − y, v points to the axis and w is azimuthal. G = (1/ρ) dp/dx, and stresses are kinematic. "
                + $"{Symbols.Uavg} is the mean over the cross-section, and {Symbols.ReTau} = {Symbols.UTau} R/ν. "
                + $"The one wall's {Symbols.UTau} counts in the score as both {Symbols.UTau1} and {Symbols.UTau2}."
        );
        yield return Shown(InPipe);
        yield return new Paragraph(
            "A closure's equations are written for plane flow. In the pipe, each diffusion term [D φ′]′ becomes "
                + "(1/r) [r D φ′]′, and the mixing lengths take the radius for half the gap."
                + (closures.Any(each => each.Id == "launder-sharma") ? " In launder-sharma, (U″)² gains (U′/r)²." : "")
        );
        if (!closures.Any(each => each.Closure is StressClosure))
            yield break;
        yield return new Paragraph(
            "The built-in stress-transport closures gain these sources, in which the diffusivity has ww in place of vv."
        );
        yield return Shown(StressesInPipe);
    }

    private static IEnumerable<Block> OfRotation(TurbulenceModel[] closures)
    {
        yield return new Heading("The rotating channel", 2);
        yield return new Paragraph(
            $"The flow is fully developed, between walls a gap H apart that turn at the rate Ω about the spanwise axis. "
                + $"If Ro is positive, wall 1, at y = 0, is the unstable side and has the higher stress. The pressure absorbs "
                + $"the mean Coriolis and centrifugal forces, so rotation acts through the closure alone. G = (1/ρ) dp/dx, "
                + $"stresses are kinematic, and {Symbols.ReTau} = {Symbols.UTau} H/(2ν). Ro is imposed, with the "
                + $"solution's own {Symbols.Uavg}."
        );
        yield return Shown(UnderRotation);
        if (closures.Any(each => each.Closure is StressClosure))
        {
            yield return new Paragraph(
                "The built-in stress-transport closures gain these sources, with each one's own weight on C5. Their use of the "
                    + "absolute vorticity has not been checked against another code."
            );
            yield return Shown(StressesUnderRotation);
        }

        if (!closures.Any(each => each.Id == "earsm-hellsten"))
            yield break;
        yield return new Paragraph(
            "In earsm-hellsten the absolute vorticity enters as follows, which has not been checked against another code."
        );
        yield return Shown(AlgebraicUnderRotation);
    }
}

using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Html;

/// <summary>A closure, or another source of results, that the reader can switch on and off.</summary>
internal sealed record ExploredModel(string Name, Ink Ink, bool IsChosen);

/// <summary>What the explorer shows of one case.</summary>
/// <param name="Models">One for each of the explorer's models, in their order.</param>
/// <param name="Reference">What they are compared with.</param>
/// <param name="Details">The tables and notes under the plot.</param>
internal sealed record CaseContent(
    IReadOnlyList<ExploredFlow> Models,
    ExploredReference? Reference,
    IReadOnlyList<Block> Details
)
{
    public bool IsPipe => Models[0].Curves.Conditions.IsPipe;

    /// <summary>The first flow that has a profile settles what the reference's type leaves open.</summary>
    public WallDirections Directions
    {
        get
        {
            ExploredFlow? profiled = Models.FirstOrDefault(each => each.Curves.Velocity is not null);
            FlowCurves flow = (profiled ?? Reference?.Flow ?? Models[0]).Curves;
            return WallDirections.Of(Reference?.Type, flow.Velocity, flow.Conditions);
        }
    }
}

/// <summary>A case of the explorer. Its content is made only if the page has room.</summary>
/// <param name="Id">Its name in the address.</param>
/// <param name="Label">Its entry in the list of cases.</param>
/// <param name="Place">Its place in that list.</param>
/// <param name="Content">Makes what is shown of it.</param>
internal sealed record ExploredCase(string Id, string Label, int Place, Func<CaseContent> Content)
{
    public static ExploredCase Of(ReferenceCase c, int place, Func<CaseContent> content)
    {
        Phrase rotation = c.Family == FlowFamily.Rotating ? Phrased($" · Ro {Given(c.Rotation)}") : "";
        Phrase ratio =
            c.StressRatio is null || c.Conditions.IsPipe
                ? ""
                : Phrased($" · {Symbols.StressRatio} {Fixed(c.StressRatio)}");
        Phrase reynolds = c.NominalReynolds is null ? "" : Phrased($" · {Symbols.ReTau} {Fixed(c.NominalReynolds, 0)}");
        Phrase prandtl = c.Heating is { } heating ? Phrased($" · Pr {Given(heating.Prandtl)}") : "";
        return new ExploredCase(
            c.Id,
            Typesetter.SetForScreen(c.Id + reynolds + rotation + ratio + prandtl).Letters,
            place,
            content
        );
    }
}

/// <summary>The part of a page in which the reader chooses closures, a case and what to plot.</summary>
/// <param name="Models">In the order of their list.</param>
/// <param name="Cases">Those that matter most come first, because the last may find no room.</param>
/// <param name="CaseCount">How many the run has in all.</param>
internal sealed record Explorer(IReadOnlyList<ExploredModel> Models, IReadOnlyList<ExploredCase> Cases, int CaseCount)
    : Block
{
    /// <summary>The id of the case that is shown first. By default it is the first of the list.</summary>
    public string? FirstCase { get; init; }

    /// <summary>The quantity that is shown first. By default it is U.</summary>
    public ProfileQuantity? FirstQuantity { get; init; }

    /// <summary>How the cases were chosen if some are left out, as in "where the error is largest".</summary>
    public string Choice { get; init; } = "";

    /// <summary>True if the flows share no units, so that each is drawn over its own Uτ1 in outer units too.</summary>
    public bool IsOverFriction { get; init; }
}

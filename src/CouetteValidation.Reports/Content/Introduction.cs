namespace CouetteValidation.Reports.Content;

/// <summary>What a first page tells a reader who has never seen the manual: the flows, the scores and their terms.</summary>
internal sealed class Introduction(IReadOnlyList<ReferenceCase> cases)
{
    private readonly bool hasPlane = cases.Any(c => c.IsPlain);
    private readonly bool hasPipes = cases.Any(c => c.Family == FlowFamily.Pipe);
    private readonly bool hasRotation = cases.Any(c => c.Family == FlowFamily.Rotating);

    /// <summary>As in "18 experiments".</summary>
    public string References
    {
        get
        {
            // A case that does not state its kind counts as an experiment, but a reader must not be told that it is one.
            if (!cases.All(c => c.StatedKind is not null || Publications.Citation(c) != c.Source))
                return $"the reference data of {Count(cases.Count, "case")}";
            int simulations = cases.Count(c => Publications.KindOf(c) == SourceKind.Dns);
            List<string> kinds = [];
            if (simulations < cases.Count)
                kinds.Add(Count(cases.Count - simulations, "experiment"));
            if (simulations > 0)
                kinds.Add($"{Count(simulations, "direct numerical simulation")} (DNS)");
            return Phrases.List(kinds);
        }
    }

    private bool HasOnlyPipes => hasPipes && !hasPlane && !hasRotation;

    private bool HasOnlyRotation => hasRotation && !hasPlane && !hasPipes;

    /// <summary>The four quantities, as the end of a sentence.</summary>
    public static Phrase Quantities(bool isPipe) =>
        isPipe
            ? Phrased(
                $"the largest velocity {Symbols.Umax}, the bulk (mean) velocity {Symbols.Uavg}, and the friction velocity "
                    + $"{Symbols.UTau} = √(wall stress/density), which counts as both {Symbols.UTau1} and {Symbols.UTau2}"
            )
            : $"the largest velocity {Symbols.Umax}, the bulk (mean) velocity {Symbols.Uavg}, and the friction velocities "
                + $"{Symbols.UTau1} and {Symbols.UTau2}, which are √(wall stress/density) at each wall";

    /// <summary>What a landmark is, where the flow does not rotate.</summary>
    public static Phrase Landmark(Phrase example, bool isPipe) =>
        $"A landmark is a single value from a profile, such as {example} at the wall distance y⁺ = 30; "
        + $"\"mid\" is {(isPipe ? "the axis" : "mid-gap")}. "
        + $"A ⁺ marks wall units, made of the friction velocity and the viscosity.";

    /// <summary>What is solved, in sentences.</summary>
    public Phrase Flows() => Joined(" ", FlowSentences());

    /// <summary>What each of these scores is, with its terms.</summary>
    public IEnumerable<Paragraph> Scores(IReadOnlyList<ScoreKind> kinds)
    {
        yield return new Paragraph(Joined(" ", OnErrors(kinds)));
        if (kinds.Any(kind => kind != ScoreKind.Score))
            yield return new Paragraph(Joined(" ", OnLandmarks(kinds)));
    }

    private IEnumerable<Phrase> FlowSentences()
    {
        List<string> places = [];
        if (hasPlane)
            places.Add("between two parallel walls a gap H apart");
        if (hasPipes)
            places.Add("in a round pipe");
        if (hasRotation)
            places.Add("in a channel that rotates about its spanwise axis");
        yield return $"The cases are fully developed flows {Phrases.List(places)}.";
        yield return cases.Any(c => c.WallSpeed != 0)
            ? "They are driven by wall 2 sliding past wall 1 (Couette flow), by a pressure gradient (Poiseuille flow) or by both."
            : "A pressure gradient drives them.";
        if (hasRotation)
            yield return $"The rotation number Ro is the rate of rotation Ω times the gap, over the bulk velocity.";
        if (cases.Any(c => c.Heating is not null))
            yield return "The heat transfer is solved too, at the fluid's Prandtl number Pr.";
        if (cases.Any(c => c.Conditions.VariableProperties is not null))
            yield return "The fluid's properties may vary with the temperature.";
    }

    private IEnumerable<Phrase> OnErrors(IReadOnlyList<ScoreKind> kinds)
    {
        yield return "An error is the computed value minus the reference value. A score is the mean magnitude of "
            + "errors, in per cent, so lower is better and 0 is exact agreement.";
        if (kinds.Contains(ScoreKind.Score))
        {
            string subject = kinds.Count == 1 ? "Here it takes four quantities:" : "The four quantities are";
            yield return $"{subject} {Quantities(HasOnlyPipes)}.";
        }
    }

    private IEnumerable<Phrase> OnLandmarks(IReadOnlyList<ScoreKind> kinds)
    {
        if (HasOnlyRotation)
        {
            yield return $"The mean flow is scored by five landmarks, which are single values from the profile of the "
                + $"velocity U: {Symbols.Uavg} over the {Symbols.UTau} of both walls, U/{Symbols.Uavg} at 25, 50 and "
                + $"75 % of the gap, and the ratio of the wall stresses, {Symbols.StressRatio}.";
            yield break;
        }

        bool hasHeat = kinds.Contains(ScoreKind.Heat);
        yield return Landmark(hasHeat ? "θ⁺(30), the temperature" : "U⁺(30), the velocity", HasOnlyPipes);
        foreach (string sentence in kinds.Select(LandmarksOf).OfType<string>())
            yield return sentence;
    }

    private string? LandmarksOf(ScoreKind kind) =>
        kind switch
        {
            ScoreKind.MeanFlow => "The mean flow score takes the landmarks of the velocity.",
            ScoreKind.Energy => "The energy score takes those of the turbulent kinetic energy k, if the model has it.",
            ScoreKind.Anisotropy => "The anisotropy score takes the shares: the normal stresses uu, vv and ww over 2k.",
            ScoreKind.Heat when cases.Any(c => c.Conditions.VariableProperties is not null) =>
                "The heat score takes the Nusselt number Nu, and the landmarks of θ⁺ and of the velocity U⁺.",
            ScoreKind.Heat => "The heat score takes the Nusselt number Nu and the landmarks of θ⁺.",
            _ => null,
        };
}

namespace CouetteValidation.Harness;

/// <summary>A wall stress that does not come from the slope.</summary>
/// <param name="Value">Of either sign.</param>
/// <param name="Wall">Where it acts.</param>
/// <param name="IsUsers">False for the stress by which a profile in wall units is scaled.</param>
internal sealed record GivenStress(double Value, Wall Wall, bool IsUsers)
{
    public string Source => IsUsers ? "as given" : "from the profile's wall units";
}

/// <summary>Chooses a profile's wall stresses among the one that is given, G and its slopes.</summary>
internal sealed class ProfileStresses
{
    // A share of the stress. It moves Uτ by half of the scatter between simulations.
    private const double Negligible = 0.005;

    private readonly FlowConditions flow;
    private readonly RunInput input;
    private readonly RunNotes notes;

    /// <param name="profile">The profile.</param>
    /// <param name="slopes">What its slopes give.</param>
    /// <param name="flow">Its conditions, in its frame.</param>
    /// <param name="input">What the user gives.</param>
    /// <param name="stress">The stress that is given, if one is.</param>
    /// <param name="isScaledBySlope">True if its Reτ was taken from its slope.</param>
    /// <param name="notes">Takes what the reader should know.</param>
    public ProfileStresses(
        FramedProfile profile,
        StressesFromSlopes slopes,
        FlowConditions flow,
        RunInput input,
        GivenStress? stress,
        bool isScaledBySlope,
        RunNotes notes
    )
    {
        this.flow = flow;
        this.input = input;
        this.notes = notes;
        Slopes = slopes;
        StatedDpdx = flow.Dpdx;
        GivenStress? given = stress is null ? null : Signed(stress);
        SublayerFault = given is null ? null : Contradiction(given);
        if (given is null || SublayerFault is not null)
        {
            Shown = FindShown(given: null, profile.IsHalf);
            Chosen = FromSlopesOrGradient();
            NoteRemarks();
        }
        else
        {
            // A channel's stress states its G, and the slopes can then be compared with that.
            bool statesGradient = IsChannel && (flow.Dpdx is null || !given.IsUsers);
            if (statesGradient && given.IsUsers)
                StatedDpdx = flow.GradientOf(-2 * given.Wall.NormalSign() * given.Value);
            Shown = FindShown(statesGradient ? null : given, profile.IsHalf);
            Chosen = FromGiven(given);
        }

        // A step's value belongs to its cell's centre, not to the point at which it was sampled.
        if (!profile.IsStepped)
            SublayerFault ??= UnreadFault(Wall.Lower, isScaledBySlope) ?? UnreadFault(Wall.Upper, isScaledBySlope);
        if (flow.VariableProperties is null)
            WarnIfOffLogLaw(given?.Wall ?? Wall.Lower);
    }

    public StressesFromSlopes Slopes { get; }

    public double? StatedDpdx { get; }

    public ShownStresses? Shown { get; }

    public RunStresses Chosen { get; }

    /// <summary>How the points in the viscous sublayer contradict a wall's stress. Null if they do not.</summary>
    public Phrase? SublayerFault { get; }

    /// <summary>The G that the stresses imply. If rounding explains why a channel's differ, by the sharper.</summary>
    public double? ImpliedDpdx
    {
        get
        {
            bool isBlurred = IsChannel && Chosen.Tau1 + Chosen.Tau2 is { } excess && Abs(excess) <= Slopes.Error;
            if (!isBlurred)
                return flow.GradientOf(Chosen.Tau2 - Chosen.Tau1);
            return flow.GradientOf(2 * (Slopes.Wall1.Error <= Slopes.Wall2.Error ? -Chosen.Tau1 : Chosen.Tau2));
        }
    }

    /// <summary>True if the stresses at the two walls mirror each other.</summary>
    private bool IsChannel => flow.IsSymmetricChannel;

    /// <summary>Codes differ on the sign of a wall stress, and the profile shows it.</summary>
    private GivenStress Signed(GivenStress stress)
    {
        double signed = CopySign(stress.Value, stress.Wall.NormalSign() * Slopes[stress.Wall].Rough);
        if (signed != stress.Value && stress.IsUsers)
            notes.Add($"The given wall stress is taken as {signed:G6}, with the sign of dU/dy.");
        return stress with { Value = signed };
    }

    private Phrase? Contradiction(GivenStress given)
    {
        // A code's own stress is that of its slope. Wall units may come from a nominal stress.
        const double SameAsCode = 0.02;
        const double SameAsNominal = 0.05;
        if (Slopes.StressAt(given.Wall) is not { } slope)
            return null;
        double allowed = (given.IsUsers ? SameAsCode : SameAsNominal) * Abs(slope) + Slopes[given.Wall].Error;
        if (Abs(given.Value - slope) <= allowed)
            return null;
        Phrase advice = given.IsUsers
            ? Phrased(
                $"Check {Member("RunInput.Nu")}, and that {Member("RunInput.WallStress")} is {Symbols.TauW}/ρ, "
                    + $"not {Symbols.TauW} or {Symbols.UTau}."
            )
            : "U⁺ = y⁺ there, so check what y and U are scaled by.";
        return $"The wall stress {given.Source}, {given.Value:G4}, is not used: "
            + $"the slope at {given.Wall.InWords()} gives {slope:G4}. {advice}";
    }

    /// <summary>For a wall whose slope gave no stress, but whose stress is known otherwise.</summary>
    private Phrase? UnreadFault(Wall wall, bool isScaledBySlope)
    {
        const string Advice = "Check the wall's position and speed, ν, and the units of y and U.";
        StressFromSlope slope = Slopes[wall];
        if (slope.Stress.Value is not null || Chosen[wall] is not { } tau)
            return null;
        if (isScaledBySlope && slope.IsCrooked)
            return $"The first points at {wall.InWords()} do not lie on U⁺ = y⁺ at any {Symbols.ReTau}. {Advice}";
        // A small stress that follows from the other wall's has all of that one's error.
        StressFromSlope other = Slopes[wall.Opposite()];
        double error = other.Error + 2 * Estimate.Tolerance * Abs(other.Rough);
        if (slope.Contradiction(wall.NormalSign() * tau, error) is not { } shown)
            return null;
        double yPlus = slope.Nearest.Distance * Sqrt(Abs(tau)) / flow.Nu;
        double uPlus = yPlus * wall.NormalSign() * shown / tau;
        return $"U⁺ is {uPlus:G3} at y⁺ {yPlus:G3} from {wall.InWords()}, "
            + $"but U⁺ = y⁺ in the viscous sublayer. {Advice}";
    }

    /// <summary>Beyond the sublayer the first point gives a rough stress, which shows a mistake in the units.</summary>
    private void WarnIfOffLogLaw(Wall wall)
    {
        const double FarOff = 0.2;
        StressFromSlope slope = Slopes[wall];
        if (SublayerFault is not null || !slope.IsInLogLayer || Chosen[wall] is not { } tau)
            return;
        double used = Sqrt(Abs(tau));
        double byLaw = Sqrt(Abs(slope.Rough));
        double other = Sqrt(Abs(Slopes[wall.Opposite()].Rough));
        // The law does not hold at a wall of little stress.
        if (Abs(used / byLaw - 1) > FarOff && byLaw > other / 2)
            notes.Warn(
                $"{Symbols.UTau} at {wall.InWords()} is {used:G3} ({Chosen.Source}), but the law of the wall at the "
                    + $"first point gives about {byLaw:G2}. Check the conditions, and the units of y and U."
            );
    }

    /// <summary>Null where the balance could not fail: in Couette flow, if one stress is the other's copy.</summary>
    private ShownStresses? FindShown(GivenStress? given, bool isHalf)
    {
        if (isHalf && !IsChannel)
            return null;
        Wall wall = given?.Wall ?? (Slopes.Tau1 is null ? Wall.Upper : Wall.Lower);
        if ((given?.Value ?? Slopes.StressAt(wall)) is not { } stress)
            return null;
        double error = given is null ? Slopes[wall].Error : 0;
        if (!isHalf && Slopes.StressAt(wall.Opposite()) is { } opposite)
            return ShownStresses.Of(wall, stress, opposite, error + Slopes[wall.Opposite()].Error);
        return IsChannel ? ShownStresses.Of(wall, stress, -stress, 2 * error) : null;
    }

    private RunStresses FromGiven(GivenStress given)
    {
        double? byBalance = MomentumBalance.AcrossFrom(given.Wall, given.Value, flow);
        double? opposite = byBalance ?? Slopes.StressAt(given.Wall.Opposite());
        string source = given.Source;
        if (opposite is null)
            notes.Add($"The stress at the other wall is not known. Give {Member("RunInput.Dpdx")} for it.");
        else if (byBalance is null)
            source += ", and from the slope at the other wall";
        else if (!IsChannel)
            source += ", and from the momentum balance";
        return RunStresses.Of(given.Wall, given.Value, opposite, source);
    }

    private RunStresses FromSlopesOrGradient()
    {
        RunStresses bySlopes = FromSlopes();
        // G gives a settled channel's stress exactly. Slopes that contradict it show the state that the run is in.
        if (!IsChannel || flow.StressChange is not { } drive)
            return bySlopes;
        if (Shown is not null && !new StressBalance(Shown, drive).Holds)
            return bySlopes;

        const string FromGradient = "from the pressure gradient";
        // A Reynolds number alone says that the run is in wall units, in which the stress is 1.
        if (input.IsByReynoldsNumber)
            return new RunStresses(-drive / 2, drive / 2, FromGradient);
        double tau1 = SlopeUnlessLow(Wall.Lower, -drive / 2);
        double tau2 = SlopeUnlessLow(Wall.Upper, drive / 2);
        return new RunStresses(tau1, tau2, tau1 == Slopes.Tau1 ? bySlopes.Source : FromGradient);
    }

    private RunStresses FromSlopes()
    {
        if (Slopes is { Tau1: { } tau1, Tau2: { } tau2 })
            return new RunStresses(tau1, tau2, "from the slope at the walls");
        Wall wall = Slopes.Tau1 is null ? Wall.Upper : Wall.Lower;
        if (Slopes.StressAt(wall) is not { } stress)
            return RunStresses.Unknown;
        double? opposite = MomentumBalance.AcrossFrom(wall, stress, flow);
        return RunStresses.Of(wall, stress, opposite, "from the slope at one wall");
    }

    /// <summary>Stored baselines hold the slope, so it stands unless it reads low.</summary>
    private double SlopeUnlessLow(Wall wall, double better)
    {
        if (Slopes.StressAt(wall) is not { } slope)
            return better;
        double miss = Abs(slope / better - 1);
        if (miss <= Negligible)
            return slope;
        if (Slopes[wall].IsLow)
            return better;
        if (Slopes[wall].Error > Negligible * Abs(better))
            notes.Add(
                $"The stress at {wall.InWords()} may be {100 * miss:0.0} % off, since y and U have few "
                    + $"digits there. Print more of them."
            );
        return slope;
    }

    private void NoteRemarks()
    {
        if (Slopes.Wall1.Stress.Remark == Slopes.Wall2.Stress.Remark)
        {
            NoteRemark(Wall.Lower, Wall.Upper);
            return;
        }

        NoteRemark(Wall.Lower);
        NoteRemark(Wall.Upper);
    }

    /// <summary>Of walls that have the same one.</summary>
    private void NoteRemark(params Wall[] walls)
    {
        Wall wall = walls[0];
        Estimate stress = Slopes[wall].Stress;
        IEnumerable<Observable> frictions = walls.Select(Observables.FrictionAt);
        if (stress.Value is null)
            notes.Warn($"No {string.Join(" or ", frictions)} from the slope: {stress.Remark} {Advice()}");
        else if (Chosen[wall] == Slopes.StressAt(wall) && stress.Remark is { } remark)
            notes.Warn($"{string.Join(" and ", frictions)} {remark}");
    }

    private Phrase Advice()
    {
        if (input.Case is not null)
            return $"To have {Symbols.UTau} scored, give your code's wall stresses in a table.";
        return IsChannel && Chosen.Tau1 is null
            ? Phrased($"Give {Member("RunInput.WallStress")} or {Member("RunInput.Dpdx")}.")
            : $"Give your code's own wall stress with {Member("RunInput.WallStress")}.";
    }
}

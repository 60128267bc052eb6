namespace CouetteValidation.Harness;

/// <summary>A wall stress that does not come from the slope.</summary>
/// <param name="Value">Of either sign.</param>
/// <param name="IsAtWall1">False at wall 2.</param>
/// <param name="IsUsers">False for the stress by which a profile in wall units is scaled.</param>
internal sealed record GivenStress(double Value, bool IsAtWall1, bool IsUsers)
{
    public string Source => IsUsers ? "as given" : "from the profile's wall units";
}

/// <summary>Chooses a profile's wall stresses among the one that is given, G and its slopes.</summary>
internal sealed class ProfileStresses
{
    private const string FromSlope = "from the slope at the walls";
    private const string FromGradient = "from the pressure gradient";

    // A share of the stress. It moves Uτ by half of the scatter between simulations.
    private const double Negligible = 0.005;

    private readonly RunScales scales;
    private readonly RunInput input;
    private readonly RunNotes notes;
    private readonly bool isChannel;
    private readonly bool isHalf;

    /// <param name="profile">The profile.</param>
    /// <param name="frame">Its frame.</param>
    /// <param name="scales">Its scales.</param>
    /// <param name="input">Its conditions.</param>
    /// <param name="stress">The stress that is given, if one is.</param>
    /// <param name="dpdx">G in this frame, if it is known.</param>
    /// <param name="notes">Takes what the reader should know.</param>
    public ProfileStresses(
        FramedProfile profile,
        WallFrame frame,
        RunScales scales,
        RunInput input,
        GivenStress? stress,
        double? dpdx,
        RunNotes notes
    )
    {
        this.scales = scales;
        this.input = input;
        this.notes = notes;
        isChannel = frame.WallSpeed == 0;
        isHalf = frame.Placement.IsHalf;
        Slopes = new StressesFromSlopes(profile.NearWall1, profile.NearWall2, scales.Gap, scales.Nu, dpdx);
        StatedDpdx = dpdx;
        GivenStress? given = stress is null ? null : Signed(stress);
        SublayerFault = given is null ? null : Contradiction(given);
        if (given is null || SublayerFault is not null)
        {
            Shown = FindShown(given: null);
            TakeSlopesOrGradient(dpdx);
        }
        else
        {
            // A channel's stress states its G, and the slopes can then be compared with that.
            bool statesGradient = isChannel && (dpdx is null || !given.IsUsers);
            if (statesGradient && given.IsUsers)
                StatedDpdx = -2 * SignAt(given.IsAtWall1) * given.Value / scales.Gap;
            Shown = FindShown(statesGradient ? null : given);
            TakeGiven(given, dpdx);
        }

        // A step's value belongs to its cell's centre, not to the point at which it was sampled.
        if (!profile.IsStepped)
            SublayerFault ??= UnreadFault(atWall1: true) ?? UnreadFault(atWall1: false);
        WarnIfOffLogLaw(given?.IsAtWall1 ?? true);
    }

    public StressesFromSlopes Slopes { get; }

    public double? StatedDpdx { get; }

    public ShownStresses? Shown { get; }

    public double? Tau1 { get; private set; }

    public double? Tau2 { get; private set; }

    public string Source { get; private set; } = "not known";

    /// <summary>How the points in the viscous sublayer contradict a wall's stress. Null if they do not.</summary>
    public string? SublayerFault { get; }

    /// <summary>The G that the stresses imply. If rounding explains why a channel's differ, by the sharper.</summary>
    public double? ImpliedDpdx
    {
        get
        {
            bool isBlurred =
                isChannel && Tau1 + Tau2 is { } excess && Abs(excess) <= Slopes.Wall1.Error + Slopes.Wall2.Error;
            if (!isBlurred)
                return (Tau2 - Tau1) / scales.Gap;
            return 2 * (Slopes.Wall1.Error <= Slopes.Wall2.Error ? -Tau1 : Tau2) / scales.Gap;
        }
    }

    private static string NameOf(bool atWall1) => atWall1 ? "wall 1" : "wall 2";

    /// <summary>A wall sees its stress along its own normal, which at wall 2 is against y.</summary>
    private static int SignAt(bool atWall1) => atWall1 ? 1 : -1;

    private StressFromSlope At(bool atWall1) => atWall1 ? Slopes.Wall1 : Slopes.Wall2;

    private double? BySlope(bool atWall1) => atWall1 ? Slopes.Tau1 : Slopes.Tau2;

    /// <summary>Codes differ on the sign of a wall stress, and the profile shows it.</summary>
    private GivenStress Signed(GivenStress stress)
    {
        double signed = CopySign(stress.Value, SignAt(stress.IsAtWall1) * At(stress.IsAtWall1).Rough);
        if (signed != stress.Value && stress.IsUsers)
            notes.Add(Invariant($"The given wall stress is taken as {signed:G6}, with the sign of dU/dy."));
        return stress with { Value = signed };
    }

    private string? Contradiction(GivenStress given)
    {
        // A code's own stress is that of its slope. Wall units may come from a nominal stress.
        const double SameAsCode = 0.02;
        const double SameAsNominal = 0.05;
        if (BySlope(given.IsAtWall1) is not { } slope)
            return null;
        double allowed = (given.IsUsers ? SameAsCode : SameAsNominal) * Abs(slope) + At(given.IsAtWall1).Error;
        if (Abs(given.Value - slope) <= allowed)
            return null;
        string advice = given.IsUsers
            ? "Check RunInput.Nu, and that RunInput.WallStress is τw/ρ, not τw or Uτ."
            : "U⁺ = y⁺ there, so check what y and U are scaled by.";
        return Invariant($"The wall stress {given.Source}, {given.Value:G4}, is not used: ")
            + Invariant($"the slope at {NameOf(given.IsAtWall1)} gives {slope:G4}. {advice}");
    }

    /// <summary>For a wall whose slope gave no stress, but whose stress is known otherwise.</summary>
    private string? UnreadFault(bool atWall1)
    {
        const string Advice = "Check the wall's position and speed, ν, and the units of y and U.";
        StressFromSlope wall = At(atWall1);
        if (wall.Stress.Value is not null || (atWall1 ? Tau1 : Tau2) is not { } tau)
            return null;
        if (scales.IsScaledBySlope && wall.IsCrooked)
            return $"The first points at {NameOf(atWall1)} do not lie on U⁺ = y⁺ at any Reτ. {Advice}";
        // A small stress that follows from the other wall's has all of that one's error.
        StressFromSlope other = At(!atWall1);
        double error = other.Error + 2 * Estimate.Tolerance * Abs(other.Rough);
        if (wall.Contradiction(SignAt(atWall1) * tau, error) is not { } shown)
            return null;
        double yPlus = wall.Nearest.Distance * Sqrt(Abs(tau)) / scales.Nu;
        double uPlus = yPlus * SignAt(atWall1) * shown / tau;
        return Invariant($"U⁺ is {uPlus:G3} at y⁺ {yPlus:G3} from {NameOf(atWall1)}, ")
            + $"but U⁺ = y⁺ in the viscous sublayer. {Advice}";
    }

    /// <summary>Beyond the sublayer the first point gives a rough stress, which shows a slip of units.</summary>
    private void WarnIfOffLogLaw(bool atWall1)
    {
        const double FarOff = 0.2;
        StressFromSlope wall = At(atWall1);
        if (SublayerFault is not null || !wall.IsInLogLayer || (atWall1 ? Tau1 : Tau2) is not { } tau)
            return;
        double used = Sqrt(Abs(tau));
        double byLaw = Sqrt(Abs(wall.Rough));
        double other = Sqrt(Abs(At(!atWall1).Rough));
        // The law does not hold at a wall of little stress.
        if (Abs(used / byLaw - 1) > FarOff && byLaw > other / 2)
            notes.Warn(
                Invariant($"Uτ at {NameOf(atWall1)} is {used:G3} ({Source}), but the law of the wall at the first ")
                    + Invariant($"point gives about {byLaw:G2}. Check the conditions, and the units of y and U.")
            );
    }

    /// <summary>Null where the balance could not fail: in Couette flow, if one stress is the other's copy.</summary>
    private ShownStresses? FindShown(GivenStress? given)
    {
        if (isHalf && !isChannel)
            return null;
        bool isAtWall1 = given?.IsAtWall1 ?? Slopes.Tau1 is not null;
        double? here = given?.Value ?? BySlope(isAtWall1);
        double errorHere = given is null ? At(isAtWall1).Error : 0;
        double? there = BySlope(!isAtWall1);
        double errorThere = At(!isAtWall1).Error;
        if (isChannel && (isHalf || there is null))
        {
            there = -here;
            errorThere = errorHere;
        }

        if (here is not { } one || there is not { } two)
            return null;
        double error = errorHere + errorThere;
        return isAtWall1 ? new ShownStresses(one, two, error) : new ShownStresses(two, one, error);
    }

    private void TakeGiven(GivenStress given, double? dpdx)
    {
        double? other = BySlope(!given.IsAtWall1);
        Source = given.Source;
        if (isChannel)
            other = -given.Value;
        else if (dpdx is { } gradient)
        {
            other = given.Value + SignAt(given.IsAtWall1) * gradient * scales.Gap;
            Source += ", and from the momentum balance";
        }
        else if (other is null)
            notes.Add("The stress at the other wall is not known. Give RunInput.Dpdx for it.");
        else
            Source += ", and from the slope at the other wall";

        Tau1 = given.IsAtWall1 ? given.Value : other;
        Tau2 = given.IsAtWall1 ? other : given.Value;
    }

    private void TakeSlopesOrGradient(double? dpdx)
    {
        Tau1 = Slopes.Tau1 ?? (isChannel ? -Slopes.Tau2 : Slopes.Tau2 - dpdx * scales.Gap);
        Tau2 = Slopes.Tau2 ?? (isChannel ? -Slopes.Tau1 : Slopes.Tau1 + dpdx * scales.Gap);
        if (Slopes.Tau1 is not null && Slopes.Tau2 is not null)
            Source = FromSlope;
        else if (Tau1 is not null || Tau2 is not null)
            Source = "from the slope at one wall";

        // G gives a settled channel's stress exactly. Slopes that contradict it show the state that the run is in.
        if (isChannel && dpdx * scales.Gap is { } drive && (Shown is null || new StressBalance(Shown, drive).Holds))
            PreferGradient(-drive / 2);
        NoteRemarks();
    }

    private void PreferGradient(double tau1)
    {
        // A Reynolds number alone says that the run is in wall units, in which the stress is 1.
        bool isDefined = input.IsByReynoldsNumber;
        Tau1 = isDefined ? tau1 : SlopeUnlessLow(atWall1: true, tau1);
        Tau2 = isDefined ? -tau1 : SlopeUnlessLow(atWall1: false, -tau1);
        if (Tau1 != Slopes.Tau1 || isDefined)
            Source = FromGradient;
    }

    /// <summary>Stored baselines hold the slope, so it stands unless it reads low.</summary>
    private double SlopeUnlessLow(bool atWall1, double better)
    {
        if (BySlope(atWall1) is not { } slope)
            return better;
        double miss = Abs(slope / better - 1);
        if (miss <= Negligible)
            return slope;
        if (At(atWall1).IsLow)
            return better;
        if (At(atWall1).Error > Negligible * Abs(better))
            notes.Add(
                Invariant($"The stress at {NameOf(atWall1)} may be {100 * miss:0.0} % off, since y and U have few ")
                    + "digits there. Print more of them."
            );
        return slope;
    }

    private void NoteRemarks()
    {
        if (Slopes.Wall1.Stress.Remark == Slopes.Wall2.Stress.Remark)
        {
            Note(Slopes.Wall1.Stress, "Uτ1 or Uτ2", "Uτ1 and Uτ2", Tau1 == Slopes.Tau1);
            return;
        }

        Note(Slopes.Wall1.Stress, "Uτ1", "Uτ1", Tau1 == Slopes.Tau1);
        Note(Slopes.Wall2.Stress, "Uτ2", "Uτ2", Tau2 == Slopes.Tau2);

        void Note(Estimate stress, string withheld, string rough, bool isUsed)
        {
            if (stress.Value is null)
                notes.Warn($"No {withheld} from the slope: {stress.Remark} {Advice()}");
            else if (isUsed && stress.Remark is { } remark)
                notes.Warn($"{rough} {remark}");
        }
    }

    private string Advice()
    {
        if (input.Case is not null)
            return "To have Uτ scored, give your code's wall stresses in a table.";
        return isChannel && Tau1 is null
            ? "Give RunInput.WallStress or RunInput.Dpdx."
            : "Give your code's own with RunInput.WallStress.";
    }
}

using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>k, the stresses and ε of a result, from whichever fields its model has.</summary>
internal sealed class FoamStatistics
{
    // ε = β* k ω in all of OpenFOAM's k-ω models.
    private const double BetaStar = 0.09;

    private static readonly string[] StressFields =
    [
        "R",
        "turbulenceProperties:R",
        "turbulenceProperties_R",
        "momentumTransport:R",
    ];

    private readonly FoamLine line;
    private readonly FoamModel model;

    public FoamStatistics(FoamLine line, FoamModel model, WallTreatment treatment)
    {
        this.line = line;
        this.model = model;
        double[][]? resolved = Tensors("UPrime2Mean");
        ResolvesEddies = model.IsLes || (model.IsLaminar && HasEddies(resolved));
        if (ResolvesEddies)
            AddResolved(resolved);
        else if (!model.IsLaminar)
            AddModelled(treatment);
    }

    public ProfileSet Curves { get; private set; } = ProfileSet.None;

    public List<string> Notes { get; } = [];

    /// <summary>True for an LES or a DNS.</summary>
    public bool ResolvesEddies { get; }

    /// <summary>A laminar start-up has a variance too, but none across the gap.</summary>
    private bool HasEddies(double[][]? variances)
    {
        const double LeastIntensity = 1e-3;
        SpaceVector across = line.Frame.Across;
        double least = Pow(LeastIntensity * line.U.Max(Abs), 2);
        return variances?.Any(tensor => SpaceVector.Contract(across, tensor, across) > least) == true;
    }

    private double[][]? Tensors(string field) =>
        line.Result.Across(line.Result.MeanOf(field), 6) is { } rows ? line.Frame.Ordered(rows) : null;

    private void AddResolved(double[][]? variances)
    {
        if (variances is null)
            return;
        AddStresses(variances);
        if (model.IsLes)
            Notes.Add("k and the stresses are the resolved ones, of UPrime2Mean, without the subgrid part.");
    }

    private void AddModelled(WallTreatment treatment)
    {
        double[][]? stresses = StressFields.Select(Tensors).FirstOrDefault(found => found is not null);
        double[]? k = line.Scalars("k");
        if (stresses is not null)
            AddStresses(stresses);
        else if (k is not null && !model.IsNonlinear)
            AddIsotropic(k);
        else if (model.IsNonlinear)
            Notes.Add("No stresses: this model's are not in the results. Write R with turbulenceFields.");

        // Spalart-Allmaras has no k, and OpenFOAM's R for it has no normal stresses to speak of.
        if (model.Name == "SpalartAllmaras")
            Curves = ProfileSet.None.With(ProfileQuantity.Uv, Curves[ProfileQuantity.Uv]);
        else if (k is not null)
            Add(ProfileQuantity.K, k);

        bool usesEddyViscosity = model.IsLinear || (stresses is null && !model.IsNonlinear);
        if (usesEddyViscosity && line.Result.IsAtCells && line.Scalars("nut") is { } nut)
        {
            FaceStress[] faces = line.InnerStresses(nut);
            Add(ProfileQuantity.Uv, faces.Select(face => -face.Turbulent), faces.Select(face => face.Y));
        }
        else if (treatment is WallTreatment.WallFunctions && model.IsLinear)
        {
            // OpenFOAM's R in a wall's cell comes from a gradient that takes no account of the log law.
            Curves = Curves.With(ProfileQuantity.Uv, null);
        }

        if (Dissipation(k, treatment) is { } epsilon)
            Add(ProfileQuantity.Epsilon, epsilon);
    }

    private void AddIsotropic(double[] k)
    {
        Add(ProfileQuantity.K, k);
        Curves = IsotropicStresses.AddedTo(Curves);
        if (!model.IsLinear)
            Notes.Add("The stresses are taken as an eddy viscosity's. If the model's differ, write its field R.");
    }

    private void AddStresses(double[][] tensors)
    {
        SpaceVector along = line.Frame.Along;
        SpaceVector across = line.Frame.Across;
        SpaceVector span = along.Cross(across);
        IEnumerable<double> Part(SpaceVector a, SpaceVector b) => tensors.Select(t => SpaceVector.Contract(a, t, b));

        Add(ProfileQuantity.Uu, Part(along, along));
        Add(ProfileQuantity.Vv, Part(across, across));
        Add(ProfileQuantity.Ww, Part(span, span));
        Add(ProfileQuantity.Uv, Part(along, across));
        Add(ProfileQuantity.K, tensors.Select(tensor => (tensor[0] + tensor[3] + tensor[5]) / 2));
    }

    private IEnumerable<double>? Dissipation(double[]? k, WallTreatment treatment)
    {
        double[]? omega = line.Scalars("omega");
        double[]? epsilon = line.Scalars("epsilon");
        bool solvesOmega = model.Name?.Contains("Omega", StringComparison.OrdinalIgnoreCase) == true;
        if (omega is not null && (solvesOmega || epsilon is null))
            return k?.Zip(omega, (energy, rate) => BetaStar * energy * rate);
        if (epsilon is null || treatment == WallTreatment.WallFunctions || !VanishesAtWall(epsilon))
            return epsilon;
        if (k is null)
            return null;

        // Such a model solves for ε minus 2ν (d√k/dy)², which is all of it on the wall.
        Curve root = line.Whole(ProfileQuantity.K, line.Y, k.Select(value => Sqrt(Abs(value))));
        double Slope(int from) => (root.Values[from + 1] - root.Values[from]) / (root.Y[from + 1] - root.Y[from]);
        int last = root.Y.Count - 2;
        return epsilon.Take(last).Select((value, i) => value + 2 * line.Nu * Pow((Slope(i) + Slope(i + 1)) / 2, 2));
    }

    private bool VanishesAtWall(double[] epsilon)
    {
        const double Negligible = 1e-6;
        return model.Name == "LaunderSharmaKE"
            || (
                line.Result.On(line.Frame.Plates.Lower, "epsilon", 1) is [double wall]
                && wall < Negligible * epsilon.Max()
            );
    }

    private void Add(ProfileQuantity quantity, IEnumerable<double> values, IEnumerable<double>? y = null) =>
        Curves = Curves.With(quantity, line.Whole(quantity, y ?? line.Y, values));
}

using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The scheme of finite-volume codes, which wall functions make part of the model. U lives at the centres of equal
/// cells. Each face carries its stress with the mean νt of the cells beside it or, on a wall, with the wall law's νt,
/// which is the first unknown of that wall's station. Face n lies between stations n and n + 1.
/// </summary>
internal sealed class WallFunctionMomentum : Momentum
{
    /// <summary>The central difference, but in a wall's cell the gradient between it and the wall.</summary>
    public override double Shear(State state, int station)
    {
        if (OnlyFaceOf(state, station) is { } face)
            return Gradient(state, face);
        return (Gradient(state, station - 1) + Gradient(state, station)) / 2;
    }

    /// <summary>A cell's U′ already reaches its neighbours, so only its own can be differentiated.</summary>
    public override void AddShearDerivatives(
        State state,
        PointSampler sampler,
        in MatrixRow row,
        int station,
        double weight,
        in Stencil stencil
    )
    {
        if (stencil != Stencil.AtHere)
            throw new NotSupportedException("With wall functions, only the sources and νt may depend on U′.");
        if (OnlyFaceOf(state, station) is { } face)
        {
            AddGradientOf(state, face, row, station, weight);
            return;
        }

        AddGradientOf(state, station - 1, row, station, weight / 2);
        AddGradientOf(state, station, row, station, weight / 2);
    }

    // Uavg is the mean of the cells by their areas, and a face's rise in U counts in all the cells above it.
    public override VelocityIntegrals Integrals(State state, NewtonSystem? solved)
    {
        StressResponse wallSpeed = default;
        StressResponse bulk = default;
        double scale = 0;
        for (int face = 0; face < state.UpperWall; face++)
        {
            double across = state.Grid.Node(face);
            double fluidity = 1 / FaceViscosity(state, face);
            double gradient = Gradient(state, face);
            var response = new StressResponse(gradient, fluidity * (1 - across), fluidity * across);
            if (solved is not null)
            {
                double above = state.WeightOfNext(face);
                response = response
                    .Plus(-gradient * fluidity * (1 - above), solved.Step(face, Unknown.EddyViscosity))
                    .Plus(-gradient * fluidity * above, solved.Step(face + 1, Unknown.EddyViscosity));
            }

            double spacing = state.Spacing(face);
            wallSpeed = wallSpeed.Plus(spacing, response);
            bulk = bulk.Plus(spacing * state.SectionBeyond(1 - across).Mean, response);
            scale += Abs(gradient) * spacing;
        }

        return new VelocityIntegrals(wallSpeed, bulk, scale);
    }

    /// <summary>The points are the stations: the walls and the cells' centres.</summary>
    public override double RiseTo(State state, int point)
    {
        // A parabola through the last two centres rises by an eighth of their difference, up to its top on the axis.
        if (state.IsPipe && point == state.UpperWall)
            return RiseTo(state, point - 1) / 8;
        return Gradient(state, point - 1) * state.Spacing(point - 1);
    }

    /// <summary>The wall, for its own station and for its cell, or the axis for its own. Null for the other cells.</summary>
    private static int? OnlyFaceOf(State state, int station)
    {
        if (station <= 1)
            return 0;
        return station == state.UpperWall || state.IsBridged(station) ? state.UpperWall - 1 : null;
    }

    private static double FaceViscosity(State state, int face)
    {
        double above = state.WeightOfNext(face);
        return (1 - above) * state.Viscosity(face) + above * state.Viscosity(face + 1);
    }

    private static double Gradient(State state, int face) => state.StressAtNode(face) / FaceViscosity(state, face);

    // g = τ/(ν + νt), so δg = (δτ − g δνt)/(ν + νt)
    private static void AddGradientOf(State state, int face, in MatrixRow row, int station, double weight)
    {
        double across = state.Grid.Node(face);
        double above = state.WeightOfNext(face);
        double byStress = weight / FaceViscosity(state, face);
        Stencil onFace =
            face < station
                ? new Stencil(Before: 1 - above, Here: above, After: 0)
                : new Stencil(Before: 0, Here: 1 - above, After: above);
        row.AddDerivatives(Unknown.EddyViscosity, -byStress * Gradient(state, face), onFace);
        row.ByTau1 += byStress * (1 - across);
        row.ByTau2 += byStress * across;
    }
}

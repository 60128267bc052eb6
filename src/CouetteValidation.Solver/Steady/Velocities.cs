using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>The integrals of U′ = τ/(ν + νt) that the driving conditions speak of.</summary>
/// <param name="WallSpeed">U(H).</param>
/// <param name="Bulk">Uavg.</param>
/// <param name="Scale">∫|U′| dy, which is never zero in a moving flow.</param>
internal readonly record struct Velocities(Response WallSpeed, Response Bulk, double Scale)
{
    /// <summary>With the viscosity frozen, or as it will be after the solved Newton <paramref name="step"/>.</summary>
    public static Velocities Of(State state, BlockTridiagonal? step)
    {
        double speed = 0;
        double speed1 = 0;
        double speed2 = 0;
        double bulk = 0;
        double bulk1 = 0;
        double bulk2 = 0;
        double scale = 0;
        double tau1 = state.Tau1;
        double tau2 = state.Tau2;
        double bowPerArea = 1 / (12 * state.Gap * state.Gap);
        for (int s = 1; s < state.Last; s++)
        {
            double width = state.Width[s];
            double fluidity = 1 / (state.Nu + state[s, 0]);
            double share1 = state.Share1(s);
            double share2 = state.Share2[s];
            // U is a parabola in each cell, which makes laminar flow exact on any grid.
            double weight = width * fluidity;
            double bow = width * width * bowPerArea;
            double mean1 = weight * (share1 * share1 + bow);
            double mean2 = weight * (share1 * share2 - bow);
            double rise = weight * (share1 * tau1 + share2 * tau2);
            double mean = mean1 * tau1 + mean2 * tau2;
            double change = 0;
            double change1 = 0;
            double change2 = 0;
            if (step is not null)
            {
                Span<double> solved = step.Sides(s, 0);
                (change, change1, change2) = (solved[0] * fluidity, solved[1] * fluidity, solved[2] * fluidity);
            }

            (speed, speed1, speed2) = (
                speed + rise - rise * change,
                speed1 + weight * share1 - rise * change1,
                speed2 + weight * share2 - rise * change2
            );
            (bulk, bulk1, bulk2) = (
                bulk + mean - mean * change,
                bulk1 + mean1 - mean * change1,
                bulk2 + mean2 - mean * change2
            );
            scale += Abs(rise);
        }

        return new(new(speed, speed1, speed2), new(bulk, bulk1, bulk2), scale);
    }
}

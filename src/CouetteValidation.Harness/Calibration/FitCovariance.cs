using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>
/// The covariance of a weighted fit whose residuals are correlated: A⁻¹ (Jᵀ C J) A⁻¹, where J is the residuals'
/// Jacobian, C their correlation and A = Jᵀ J. Each coefficient is in units of its <see cref="FreeCoefficient.Scale"/>.
/// </summary>
internal static class FitCovariance
{
    // A trace of prior keeps the inverse finite where nothing else does.
    private const double TraceOfPrior = 1e-8;

    public static Matrix<double> At(Misfit misfit, double[] values)
    {
        Matrix<double> jacobian = misfit.ScaledJacobian(values);
        Matrix<double> normal = jacobian.TransposeThisAndMultiply(jacobian);

        // C has ones on its diagonal, which give A. The rest of it lies within each case.
        Matrix<double> spread = normal;
        int firstRow = 0;
        foreach (FitTarget target in misfit.Targets)
        {
            spread = WithCorrelations(spread, target, jacobian, firstRow);
            firstRow += target.ResidualCount;
        }

        Matrix<double> trace = TraceOfPrior * Matrix<double>.Build.DenseIdentity(values.Length);
        Matrix<double> inverse = (normal + trace).Inverse();
        return inverse * (spread + trace) * inverse;
    }

    private static Matrix<double> WithCorrelations(
        Matrix<double> spread,
        FitTarget target,
        Matrix<double> jacobian,
        int firstRow
    )
    {
        for (int i = 0; i < target.ObservableCount; i++)
        {
            for (int k = 0; k < target.ObservableCount; k++)
            {
                if (i == k)
                    continue;
                Matrix<double> product = jacobian.Row(firstRow + i).OuterProduct(jacobian.Row(firstRow + k));
                spread += target.Correlation(i, k) * product;
            }
        }

        return spread;
    }
}

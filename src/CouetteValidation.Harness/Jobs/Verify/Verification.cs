namespace CouetteValidation.Harness;

/// <summary>Compares the solvers with exact solutions, on series of grids and time steps.</summary>
public static class Verification
{
    /// <summary>Runs every test.</summary>
    public static VerificationResult Run(JobControl? control = null)
    {
        control ??= new JobControl();
        var transient = new TransientVerification(
            (problem, options) => TransientSolver.Solve(problem, options, control.Cancellation)
        );
        return RunWith(transient, ManufacturedClosure.Model, control);
    }

    /// <summary>The arguments let a test plant a first-order mistake.</summary>
    internal static VerificationResult RunWith(
        TransientVerification transient,
        TurbulenceModel manufactured,
        JobControl control
    )
    {
        Func<VerificationTest>[] tests =
        [
            SteadyVerification.Laminar,
            .. transient.Tests(),
            SteadyVerification.CouetteTypeQuadrature,
            SteadyVerification.PoiseuilleTypeQuadrature,
            () => SteadyVerification.Manufactured(manufactured),
        ];
        return new VerificationResult(control.Map("Verifying", tests, test => test()));
    }
}

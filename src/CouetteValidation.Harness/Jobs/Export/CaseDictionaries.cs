using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>
/// The files of one case, as OpenFOAM v1912 reads them: a column of cells across the gap, cyclic along the flow.
/// </summary>
internal sealed class CaseDictionaries(CasePlan plan, ModelChoice model)
{
    // Most models take a few hundred, but LaunderSharmaKE up to 19,000.
    private const int MostIterations = 50_000;

    // The rough answer's last digits may differ between machines, and the files should not.
    private const string Rough = "G4";

    private readonly Flow flow = plan.Flow;

    public IEnumerable<ExportFile> Files()
    {
        yield return Foam("system/blockMeshDict", Mesh());
        yield return Foam("system/controlDict", Control());
        yield return Foam("system/fvSchemes", Schemes());
        yield return Foam("system/fvSolution", Solvers());
        yield return Foam("constant/transportProperties", $"transportModel Newtonian;\nnu {Number(flow.Nu)};");
        yield return Foam("constant/turbulenceProperties", Turbulence());
        yield return Foam("constant/fvOptions", Drive());
        yield return Foam("0/U", Velocity(), "volVectorField");
        yield return Foam("0/p", Pressure(), "volScalarField");
        foreach (TurbulenceField field in model.Stock.Fields.Append(model.Stock.EddyViscosity))
            yield return Foam($"0/{field.Name}", Scalar(field), "volScalarField");
    }

    private static string Number(double value, string format = "R") =>
        (value == 0 ? 0 : value).ToString(format, CultureInfo.InvariantCulture).ToLowerInvariant();

    private static ExportFile Foam(string path, string body, string kind = "dictionary")
    {
        string text = $$"""
            FoamFile
            {
                version 2.0;
                format ascii;
                class {{kind}};
                object {{Path.GetFileName(path)}};
            }

            {{body}}

            """;
        return new ExportFile(path, text.ReplaceLineEndings("\n"));
    }

    private static string Field(string powers, string start, string lower, string upper) =>
        $$"""
            dimensions [0 {{powers}} 0 0 0 0];
            internalField uniform {{start}};
            boundaryField
            {
                bottom { {{lower}} }
                top { {{upper}} }
                inlet { type cyclic; }
                outlet { type cyclic; }
                sides { type empty; }
            }
            """;

    private static string Output(string type, string setting) =>
        $$"""
                {{type}}
                {
                    type {{type}};
                    libs ("libfieldFunctionObjects.so");
                    {{setting}}
                    executeControl writeTime;
                    writeControl writeTime;
                }
            """;

    private static string Pressure() => Field("2 -2", "0", "type zeroGradient;", "type zeroGradient;");

    private string Velocity()
    {
        string moving = $"type fixedValue; value uniform ({Number(flow.WallSpeed ?? 0)} 0 0);";
        string start = flow.BulkVelocity is { } bulk ? Number(bulk) : Number(plan.Uavg, Rough);
        return Field("1 -1", $"({start} 0 0)", "type noSlip;", moving);
    }

    private string Scalar(TurbulenceField field)
    {
        double unit = field.Unit(plan.UTau, flow.Gap);
        string onWall = Number(field.WallValue ?? field.Start * unit, Rough);
        string wall = $"type {field.WallType}; value uniform {onWall}; {field.WallSetting}".TrimEnd();
        return Field(
            Invariant($"{field.LengthPower} {field.TimePower}"),
            Number(field.Start * unit, Rough),
            wall,
            wall
        );
    }

    private string Mesh()
    {
        string h = Number(flow.Gap);
        double expansion = double.Parse(Number(plan.Mesh.Expansion, Rough), CultureInfo.InvariantCulture);
        string grading = $"((0.5 0.5 {Number(expansion)}) (0.5 0.5 {Number(1 / expansion)}))";
        return $$"""
            scale 1;
            vertices
            (
                (0 0 0) ({{h}} 0 0) ({{h}} {{h}} 0) (0 {{h}} 0)
                (0 0 {{h}}) ({{h}} 0 {{h}}) ({{h}} {{h}} {{h}}) (0 {{h}} {{h}})
            );
            blocks
            (
                hex (0 1 2 3 4 5 6 7) (1 {{Number(plan.Mesh.Cells)}} 1) simpleGrading (1 {{grading}} 1)
            );
            boundary
            (
                bottom { type wall; faces ((0 1 5 4)); }
                top { type wall; faces ((3 7 6 2)); }
                inlet { type cyclic; neighbourPatch outlet; faces ((0 4 7 3)); }
                outlet { type cyclic; neighbourPatch inlet; faces ((1 2 6 5)); }
                sides { type empty; faces ((0 3 2 1) (4 5 6 7)); }
            );
            """;
    }

    private string Control() =>
        $$"""
            application simpleFoam;
            libs ({{string.Join(' ', model.Libraries.Select(library => $"\"{library}\""))}});
            startFrom latestTime;
            startTime 0;
            stopAt endTime;
            endTime {{Number(MostIterations)}};
            deltaT 1;
            writeControl timeStep;
            writeInterval {{Number(MostIterations)}};
            writeFormat ascii;
            writePrecision 12;
            runTimeModifiable false;
            functions
            {
            {{string.Join('\n', Outputs())}}
            }
            """;

    /// <summary>
    /// The stresses of the user's own model need not be an eddy viscosity's, so it is asked for them.
    /// </summary>
    private IEnumerable<string> Outputs()
    {
        yield return Output("wallShearStress", "patches (bottom top);");
        if (model.Name != model.Stock.Name && model.Stock.HasEnergy)
            yield return Output("turbulenceFields", "fields (R);");
    }

    private string Schemes()
    {
        IEnumerable<string> convected = model
            .Stock.Fields.Where(field => field.IsTransported)
            .Select(field => $"div(phi,{field.Name}) bounded Gauss upwind;");
        return $$"""
            ddtSchemes { default steadyState; }
            gradSchemes { default Gauss linear; }
            divSchemes
            {
                // For the viscous stress, and any further term of a model.
                default Gauss linear;
                div(phi,U) bounded Gauss upwind;
                {{string.Join("\n    ", convected)}}
            }
            laplacianSchemes { default Gauss linear uncorrected; }
            interpolationSchemes { default linear; }
            snGradSchemes { default uncorrected; }
            wallDist { method meshWave; }
            """;
    }

    private string Solvers()
    {
        const string Tolerances = "tolerance 1e-30; relTol 1e-3; maxIter 20;";
        TurbulenceField[] fields = model.Stock.Fields;
        IEnumerable<string> solvers = fields.Select(field =>
            field.IsTransported
                ? $"{field.Name} {{ solver PBiCGStab; preconditioner DILU; {Tolerances} }}"
                : $"{field.Name} {{ solver PCG; preconditioner DIC; {Tolerances} }}"
        );
        string turbulence = $"\"({string.Join('|', fields.Select(field => field.Name))})\"";
        string velocity = flow.BulkVelocity is null
            ? "// U is not relaxed: that would only slow it."
            : "U 0.99; // meanVelocityForce diverges without it.";
        return $$"""
            solvers
            {
                // p is uniform in this flow. Solving for it would only magnify round-off in Uy.
                p { solver PCG; preconditioner DIC; tolerance 1e-12; relTol 1e-8; maxIter 0; }
                U { solver PBiCGStab; preconditioner DILU; {{Tolerances}} }
                {{string.Join("\n    ", solvers)}}
            }
            SIMPLE
            {
                nNonOrthogonalCorrectors 0;
                pRefCell 0;
                pRefValue 0;
                // Not U: the residual of Uy is noise.
                residualControl { {{turbulence}} 1e-9; }
            }
            relaxationFactors
            {
                equations
                {
                    {{turbulence}} 0.9;
                    {{velocity}}
                }
            }
            """;
    }

    private string Turbulence()
    {
        IEnumerable<string> changes = model.Coefficients.Select(each => $"{each.Key} {Number(each.Value)}; ");
        return $$"""
            simulationType RAS;
            RAS
            {
                RASModel {{model.Name}};
                turbulence on;
                printCoeffs on;
                {{model.Name}}Coeffs { {{string.Concat(changes)}}}
            }
            """;
    }

    private string Drive()
    {
        if (flow.BulkVelocity is { } bulk)
            return $$"""
                momentumSource
                {
                    type meanVelocityForce;
                    selectionMode all;
                    fields (U);
                    Ubar ({{Number(bulk)}} 0 0);
                }
                """;
        return $$"""
            // The force on unit mass is -(1/rho) dp/dx.
            momentumSource
            {
                type vectorSemiImplicitSource;
                selectionMode all;
                volumeMode specific;
                injectionRateSuSp { U (({{Number(-flow.Dpdx ?? 0)}} 0 0) 0); }
            }
            """;
    }
}

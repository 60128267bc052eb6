using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>
/// A run, described so that it can be stored and repeated. Null means not given, so that one set-up can be laid over
/// another.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record RunSetup
{
    /// <summary>A built-in id, or where code is, as <see cref="ClosureCode"/> writes it.</summary>
    public string? Closure { get; init; }

    /// <summary>The heat closure: a built-in id, or where code is.</summary>
    public string? HeatClosure { get; init; }

    /// <summary>See <see cref="TurbulenceModel.Scaling"/>.</summary>
    public PropertyScaling? Scaling { get; init; }

    /// <summary>Heat transfer that is added to cases which have none.</summary>
    public Heating? Heating { get; init; }

    /// <summary>Changes to its coefficients. A file alone chooses its own built-in closure.</summary>
    public CoefficientChanges Coefficients { get; init; } = new();

    /// <summary>The path of outside results, in place of a closure.</summary>
    public string? Results { get; init; }

    /// <summary>The command of another program, in place of a closure. A set-up never runs it.</summary>
    public string? Program { get; init; }

    /// <summary>True if results or a program stand in the solver's place.</summary>
    public bool IsOutside => Results is not null || Program is not null;

    /// <summary>The built-in cases. By default, the experiments.</summary>
    public Suite? Suite { get; init; }

    /// <summary>The path of a case file, in place of a suite.</summary>
    public string? CaseFile { get; init; }

    /// <summary>The paths of case files that stand beside the suite or <see cref="CaseFile"/>.</summary>
    public IReadOnlyList<string> AddedCaseFiles { get; init; } = [];

    /// <summary>The path of every case file.</summary>
    public IReadOnlyList<string> CaseFiles => CaseFile is null ? AddedCaseFiles : [CaseFile, .. AddedCaseFiles];

    /// <summary>Some of the cases, as in "1,7-10".</summary>
    public string? Only { get; init; }

    /// <summary>See <see cref="SolverOptions.Points"/>.</summary>
    public int? Points { get; init; }

    /// <summary>See <see cref="SolverOptions.Stretching"/>.</summary>
    public double? Stretching { get; init; }

    /// <summary>See <see cref="SolverOptions.Cells"/>.</summary>
    public int? Cells { get; init; }

    /// <summary>See <see cref="SolverOptions.Extrapolate"/>.</summary>
    public bool? Extrapolate { get; init; }

    /// <summary>What is imposed. By default, the pressure gradient.</summary>
    public Driving? Drive { get; init; }

    /// <summary>See <see cref="SolverOptions.Method"/>.</summary>
    public SolverMethod? Method { get; init; }

    /// <summary>See <see cref="SolverOptions.MaxIterations"/>.</summary>
    public int? MaxIterations { get; init; }

    /// <summary>How to read profile files.</summary>
    public ProfileOptions Reading { get; init; } = new();

    /// <summary>
    /// True if <see cref="Only"/> comes from a recorded run, whose cases may since have left the set.
    /// </summary>
    internal bool IsOnlyRecorded { get; private init; }

    /// <summary>Null unless the closure is given by the path of code.</summary>
    internal string? ClosureFile => Code is null ? null : Closure;

    /// <summary>The same, in its parts.</summary>
    internal ClosureCode? Code => Closure is null ? null : ClosureCode.Parse(Closure);

    /// <summary>Likewise for the heat closure.</summary>
    internal ClosureCode? HeatCode => HeatClosure is null ? null : ClosureCode.Parse(HeatClosure);

    /// <summary>In a recorded run, those of its coefficients that are the heat closure's.</summary>
    internal IReadOnlyList<string> HeatCoefficientNames { get; init; } = [];

    /// <summary>Likewise for the program.</summary>
    internal ProgramCommand? Command => Program is null ? null : new ProgramCommand(Program);

    /// <summary>The suite that is run. Null if there are only case files.</summary>
    internal Suite? SuiteInUse => CaseFile is null ? Suite ?? Harness.Suite.Experiments : null;

    /// <summary>True if a closure is given by the path of code, which is run only by a loader of your own.</summary>
    public static bool IsCode(string closure) => ClosureCode.Parse(closure) is not null;

    /// <summary>This set-up on a suite, on case files, or on both side by side.</summary>
    public RunSetup WithCases(Suite? suite, IReadOnlyList<string> files) =>
        suite is null && files.Count > 0
            ? this with
            {
                Suite = null,
                CaseFile = files[0],
                AddedCaseFiles = [.. files.Skip(1)],
            }
            : this with
            {
                Suite = suite,
                CaseFile = null,
                AddedCaseFiles = [.. files],
            };

    /// <summary>The solver's part of the set-up.</summary>
    /// <exception cref="InputException">One of them is out of range.</exception>
    public SolverOptions ToSolverOptions() =>
        new()
        {
            Points = Points,
            Stretching = Stretching,
            Cells = Cells,
            Extrapolate = Extrapolate ?? false,
            Method = Method ?? SolverMethod.Newton,
            MaxIterations = MaxIterations,
        };

    /// <summary>Reads and chooses the cases.</summary>
    /// <param name="warn">Told of what is ignored in a case file.</param>
    /// <exception cref="InputException">The file cannot be read, or a case is unknown.</exception>
    public CaseSet ToCases(Action<string>? warn = null) => ReadCases(new JobControl { Warn = warn });

    /// <summary>Reads and chooses the cases, and warns a job's control of what is ignored.</summary>
    /// <exception cref="InputException">The case file cannot be read, or a case is unknown.</exception>
    public CaseSet ReadCases(JobControl control)
    {
        CaseSet whole = AddedCaseFiles.Count == 0 ? ReadSet(CaseFile, control) : ReadSets(control);
        CaseSet chosen = Only is null ? whole : whole.Only(Only, forgivesUnknown: IsOnlyRecorded);
        return Heating is null ? chosen : chosen.With(Heating);
    }

    /// <summary>The closure, with its coefficients changed.</summary>
    /// <param name="loadCode">Makes a model of a path. A set-up never runs code without it.</param>
    /// <exception cref="InputException">The closure or a coefficient is unknown.</exception>
    public TurbulenceModel ToModel(Func<string, TurbulenceModel>? loadCode = null) =>
        ToPairedModel(loadCode, loadHeatCode: null, hasHeat: false);

    /// <summary>The same, paired with its heat closure before the coefficients are changed.</summary>
    /// <param name="loadCode">Makes a model of a path.</param>
    /// <param name="loadHeatCode">Likewise for a heat closure.</param>
    /// <param name="hasHeat">True if a flow has heat transfer. The default heat closure then stands in for none.</param>
    /// <exception cref="InputException">A closure or a coefficient is unknown, or the two closures do not pair.</exception>
    public TurbulenceModel ToPairedModel(
        Func<string, TurbulenceModel>? loadCode,
        Func<string, HeatModel>? loadHeatCode,
        bool hasHeat
    )
    {
        TurbulenceModel model = ToPlainModel(loadCode);
        if ((Scaling ?? Coefficients.File?.Scaling) is { } scaling)
            model = model.WithScaling(scaling);
        HeatModel? heat = ToHeatModel(loadHeatCode) ?? Coefficients.File?.BuiltInHeatClosure;
        if (hasHeat || heat is not null)
            model = model.WithHeat(heat);
        return Coefficients.ApplyTo(model);
    }

    /// <summary>The heat closure that it names, at its published coefficients. Null if it names none.</summary>
    /// <inheritdoc cref="ToModel"/>
    public HeatModel? ToHeatModel(Func<string, HeatModel>? loadCode)
    {
        if (HeatClosure is null)
            return null;
        ClosureCode.RefuseIfMistyped(HeatClosure, "heat closure");
        if (TurbulenceModel.BuiltInIds.Contains(HeatClosure, StringComparer.OrdinalIgnoreCase))
            throw new InputException(
                $"{HeatClosure} is a closure of the flow, not a heat closure. Give it to {Member("RunSetup.Closure")}."
            );
        if (!IsCode(HeatClosure))
            return HeatModel.BuiltIn(HeatClosure);
        return loadCode?.Invoke(HeatClosure)
            ?? throw new InputException(
                $"The heat closure {HeatClosure} is code, and a set-up never runs code by itself."
            );
    }

    private TurbulenceModel ToPlainModel(Func<string, TurbulenceModel>? loadCode)
    {
        string? ofFile = TurbulenceModel.BuiltInIds.FirstOrDefault(id => id == Coefficients.File?.Closure);
        string closure = Closure ?? ofFile ?? TurbulenceModel.DefaultId;
        ClosureCode.RefuseIfMistyped(closure);
        if (HeatModel.BuiltInIds.Contains(closure, StringComparer.OrdinalIgnoreCase))
            throw new InputException(
                $"{closure} is a heat closure, not a closure of the flow. Give it to {Member("RunSetup.HeatClosure")}."
            );
        if (!IsCode(closure))
            return TurbulenceModel.BuiltIn(closure);
        if (loadCode is null)
            throw new InputException(
                $"The closure {closure} is code, and a set-up never runs code by itself. Give {nameof(loadCode)}."
            );
        return loadCode(closure);
    }

    /// <summary>The outside results or, without them, the closure in the solver.</summary>
    /// <inheritdoc cref="ToModel"/>
    public Contender ToContender(Func<string, TurbulenceModel>? loadCode = null)
    {
        if (Program is not null)
            throw new InputException(
                $"This set-up names the program {Program}, and a set-up never runs a program. "
                    + $"If you trust it, give it to {Member("Contender.FromProgram")}."
            );
        Driving driving = Drive ?? Driving.Pressure;
        return Results is null
            ? Contender.Of(ToModel(loadCode), ToSolverOptions(), driving)
            : Contender.FromFiles(Results, Reading, driving);
    }

    /// <summary>What a program is run with: the coefficients that are set, and the options for reading.</summary>
    public ProgramOptions ToProgramOptions()
    {
        OrderedDictionary<string, double> coefficients = [];
        foreach (var (name, value) in Coefficients.Recorded.Concat(Coefficients.Values))
            coefficients[name] = value;
        return new ProgramOptions { Coefficients = coefficients, Reading = Reading };
    }

    /// <summary>
    /// This set-up with what is given now laid over it. Coefficients do not carry over to another closure, heat
    /// closure or program, nor a grid to a closure that does not take it. A grid and an extrapolation replace each other.
    /// </summary>
    public RunSetup With(RunSetup now)
    {
        bool isSameClosure = now.Closure is null || ClosureCode.AreSame(now.Closure, Closure);
        bool isSameProgram = now.Program is null || now.Command!.Name == Command?.Name;
        bool isSameModel = now.Results is null && isSameClosure && isSameProgram;
        bool isSameHeatModel =
            !now.IsOutside && (now.HeatClosure is null || ClosureCode.AreSame(now.HeatClosure, HeatClosure));
        bool CarriesOver(string name) => HeatCoefficientNames.Contains(name) ? isSameHeatModel : isSameModel;
        bool bringsOwnHeat = now.Suite is Harness.Suite.Heat or Harness.Suite.VariableProperties;
        RunSetup solver = now.IsOutside ? new RunSetup() : this;
        RunSetup source = now.Closure is null && !now.IsOutside ? this : now;
        RunSetup cases = now.Suite is null && now.CaseFiles.Count == 0 ? this : now;
        bool keepsKindOfGrid = TakesCells(now.Closure ?? Closure) == TakesCells(Closure);
        RunSetup recorded = keepsKindOfGrid ? solver : new RunSetup();
        RunSetup grid = now.Extrapolate == true ? now : recorded;
        bool choosesGrid = now.Points is not null || now.Stretching is not null;
        return new RunSetup
        {
            Closure = now.Closure ?? solver.Closure,
            HeatClosure = now.HeatClosure ?? solver.HeatClosure,
            Scaling = now.Scaling ?? now.Coefficients.File?.Scaling ?? solver.Scaling,
            Heating = now.Heating ?? (bringsOwnHeat ? null : Heating),
            Coefficients = now.Coefficients with
            {
                Recorded = [.. Coefficients.InOrder().Where(each => CarriesOver(each.Key))],
            },
            Results = source.Results,
            Program = source.Program,
            Suite = cases.Suite,
            CaseFile = cases.CaseFile,
            AddedCaseFiles = cases.AddedCaseFiles,
            Only = now.Only ?? Only,
            IsOnlyRecorded = now.Only is null,
            Points = now.Points ?? grid.Points,
            Stretching = now.Stretching ?? grid.Stretching,
            Cells = now.Cells ?? recorded.Cells,
            Extrapolate = now.Extrapolate ?? (choosesGrid ? null : recorded.Extrapolate),
            Drive = now.Drive ?? Drive,
            Method = now.Method ?? solver.Method,
            MaxIterations = now.MaxIterations ?? solver.MaxIterations,
            Reading = Reading.With(now.Reading),
        };
    }

    /// <summary>A file's cases or, without one, the suite's.</summary>
    private CaseSet ReadSet(string? file, JobControl control) =>
        file is null
            ? CaseSet.BuiltIn(SuiteInUse!.Value)
            : CaseSet.Read(file, control, profilesSupply: Reading.FromProfile == true);

    /// <summary>A file's warnings wait until it is known what its cases are called beside the others.</summary>
    private CaseSet ReadSets(JobControl control)
    {
        OrderedDictionary<string, List<Diagnostic>> warningsByFile = [];
        CaseSet Read(string file)
        {
            warningsByFile[file] = [];
            return ReadSet(file, new JobControl { Diagnose = warningsByFile[file].Add });
        }

        CaseSet first = CaseFile is null ? ReadSet(file: null, control) : Read(CaseFile);
        CaseSet whole = AddedCaseFiles.Select(Read).Aggregate(first, (sets, added) => sets.And(added));
        foreach (var (file, warnings) in warningsByFile)
        {
            string prefix = whole.FirstOrDefault(c => c.IsRenamed && c.Set!.File == file)?.Set!.Prefix ?? "";
            foreach (Diagnostic warning in warnings)
                control.Say(warning.About(warning.Cases.Select(id => prefix + id)));
        }

        foreach (Diagnostic warning in whole.Diagnostics)
            control.Say(warning);
        return whole;
    }

    /// <summary>Only a built-in closure can have wall functions.</summary>
    private static bool TakesCells(string? closure) =>
        TurbulenceModel.BuiltInIds.Contains(closure, StringComparer.OrdinalIgnoreCase)
        && TurbulenceModel.BuiltIn(closure!).HasWallFunctions;
}

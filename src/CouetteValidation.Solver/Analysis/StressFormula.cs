using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Analysis;

/// <summary>Calls a closure's νt or uv, and its statistics, with the fields that follow from a simulation.</summary>
internal sealed class StressFormula
{
    private static readonly FieldDimension OfViscosity = new(Length: 2, Time: -1);

    private readonly TurbulenceModel model;
    private readonly SimulatedFlow flow;

    /// <summary>By point, and then by field. One that the closure leaves unset is NaN.</summary>
    private readonly double[][] values;
    private readonly bool[] isSet;

    /// <exception cref="InputException">The closure has no such test, or needs what the flow lacks.</exception>
    public StressFormula(TurbulenceModel model, SimulatedFlow flow)
    {
        this.model = model;
        this.flow = flow;
        values = [.. Enumerable.Range(0, flow.Y.Count).Select(FieldsAt)];
        isSet = [.. model.Fields.Select((_, field) => Array.Exists(values, point => !double.IsNaN(point[field])))];
        if (!model.IsAlgebraic && !isSet.Contains(true))
            throw new InputException($"{model.Id} has no a-priori test, because {WhyNoTest()}");
    }

    /// <summary>Null where the closure has no usable value.</summary>
    /// <exception cref="InputException">The closure reads what the simulation does not give.</exception>
    public ModelledStresses? At(int index)
    {
        if (!Enumerable.Range(0, isSet.Length).All(field => !isSet[field] || IsInRange(index, field)))
            return null;

        Point point = PointAt(index);
        double shear = flow.Shear[index];
        double viscosity;
        double uv;
        if (model.Closure is StressClosure stressClosure)
        {
            point.Inputs[ClosureInput.EddyViscosity] = 0;
            uv = stressClosure.ShearStress(point).Value;
            viscosity = -uv / shear;
        }
        else
        {
            viscosity = model.Closure.EddyViscosity(point).Value;
            point.Inputs[ClosureInput.EddyViscosity] = viscosity;
            uv = viscosity >= 0 ? -viscosity * shear : double.NaN;
        }

        var stresses = new ModelledStresses(viscosity, uv, model.Closure.Statistics(point));
        RequireGivenInputs(point);
        return double.IsFinite(uv + (stresses.Uu + stresses.Vv + stresses.Ww ?? 0)) ? stresses : null;
    }

    private double[] FieldsAt(int index)
    {
        double[] fields = new double[model.Fields.Length];
        Array.Fill(fields, double.NaN);
        model.Closure.FromDns(new DnsPoint(flow, index), fields);
        return fields;
    }

    private bool IsInRange(int index, int field)
    {
        double value = values[index][field];
        return double.IsFinite(value) && (value > 0 || !UnknownKind.Of(model.Fields[field]).IsPositive);
    }

    private Point PointAt(int index)
    {
        int fieldCount = model.Fields.Length;
        var dns = new DnsPoint(flow, index);
        var point = new Point(fieldCount)
        {
            Nu = flow.Nu,
            Gap = flow.Gap,
            Distance = dns.Distance,
        };

        double curvature = flow.Slope(index, each => flow.Shear[each]);

        // An input that is not loaded below must not pass for zero.
        double[] inputs = point.Inputs;
        Array.Fill(inputs, double.NaN);
        inputs[ClosureInput.Shear] = dns.Shear;
        inputs[ClosureInput.Strain] = Abs(dns.Shear);
        inputs[ClosureInput.Curvature] = Abs(curvature);
        inputs[ClosureInput.StrainGradient] = Sign(dns.Shear) * curvature;
        inputs[ClosureInput.UTau] = 2 * flow.Y[index] <= flow.Gap ? flow.UTau1 : flow.UTau2;
        inputs[ClosureInput.PeakUTau] = Max(flow.UTau1, flow.UTau2);
        inputs[ClosureInput.EddyViscosity] = Max(0, -dns.Uv / dns.Shear);
        for (int field = 0; field < fieldCount; field++)
        {
            inputs[ClosureInput.FieldValue(field)] = values[index][field];
            inputs[ClosureInput.FieldGradient(field, fieldCount)] = flow.Slope(index, each => values[each][field]);
        }

        return point;
    }

    /// <summary>A comparison can swallow the NaN of an unset field, so the result alone would not show it.</summary>
    private void RequireGivenInputs(Point point)
    {
        foreach (int input in point.InputsRead)
        {
            if (input < ClosureInput.FirstField)
                continue;
            int field = (input - ClosureInput.FirstField) % isSet.Length;
            if (!isSet[field])
                throw new InputException(
                    $"The stresses of {model.Id} depend on its field {model.Fields[field].Name}, "
                        + $"which its {nameof(Closure.FromDns)} does not set. Set it there."
                );
        }
    }

    private string WhyNoTest()
    {
        const string Instead = "There is no formula to test apart from its transport equations. Look at its budget.";
        if (model.Closure is StressClosure && Array.Exists(model.Fields, field => field.FlipsUnderMirroring))
            return $"it transports the stresses themselves. {Instead}";
        if (model.Fields is [Field only] && FieldDimension.Parse(only.Unit) == OfViscosity)
            return $"it transports the eddy viscosity itself. {Instead}";
        return "it does not say how its fields follow from the DNS. "
            + $"Override {nameof(Closure.FromDns)}(DnsPoint dns, Span<double> field), and set them there.";
    }
}

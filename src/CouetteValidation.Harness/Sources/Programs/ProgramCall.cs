namespace CouetteValidation.Harness;

/// <summary>Which program answers the cases, and how it is run.</summary>
internal sealed record ProgramCall(ProgramCommand Command, ProgramOptions Options);

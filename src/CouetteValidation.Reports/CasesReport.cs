using CouetteValidation.Reports.Listings;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports;

/// <summary>Listings of the data that models are compared with.</summary>
public static class CasesReport
{
    /// <summary>The cases' conditions and measurements. Its CSV is itself a case file.</summary>
    public static Report Of(IReadOnlyList<ReferenceCase> cases) => new(new CasesView(cases));

    /// <summary>The findings of an audit.</summary>
    public static Report Of(AuditResult audit) => new(new AuditView(audit)) { Diagnostics = audit.Diagnostics };

    /// <summary>What was read from a profile file, and what was skipped and why.</summary>
    public static Report Of(ProfileInspection profile) =>
        new(new InspectView(profile.File, profile.Temperatures)) { Diagnostics = profile.Diagnostics };
}

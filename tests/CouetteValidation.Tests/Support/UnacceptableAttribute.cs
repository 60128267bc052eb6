using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Commands;

namespace CouetteValidation.Tests.Support;

/// <summary>
/// Marks a test whose expected values are no record of today's results. Its failure says why .ci/accept cannot mend it,
/// and is cut short, because a change to a model fails many such tests at once.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal abstract class UnacceptableAttribute(string reason) : NUnitAttribute, IWrapSetUpTearDown
{
    private const int MostRemarks = 3;
    private const int LongestLine = 200;

    public TestCommand Wrap(TestCommand command) => new Explaining(command, reason);

    /// <summary>Keeps the start of the test's own message and the two values, without the assertion's source.</summary>
    public static string Shortened(string message)
    {
        static bool Starts(string line, string words) => line.StartsWith(words, StringComparison.Ordinal);
        static string Cut(string line) => line.Length > LongestLine ? $"{line[..LongestLine]}…" : line;

        string[] lines = message.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string[] remarks = [.. lines.TakeWhile(line => !Starts(line, "Assert."))];
        IEnumerable<string> values = lines[remarks.Length..]
            .Where(line => Starts(line, "Expected:") || Starts(line, "But was:"))
            .Take(2);
        string[] kept = [.. remarks.Take(MostRemarks), Cut(string.Join("  ", values))];
        return string.Join('\n', kept.Select(Cut)).TrimEnd();
    }

    private sealed class Explaining(TestCommand inner, string reason) : DelegatingTestCommand(inner)
    {
        public override TestResult Execute(TestExecutionContext context)
        {
            TestResult result = Run(context);

            // An exception that is no failed assertion keeps its message and its stack trace.
            if (!result.ResultState.Equals(ResultState.Failure))
                return result;
            context.CurrentResult = Test.MakeTestResult();
            context.CurrentResult.SetResult(
                ResultState.Failure,
                $"This cannot be accepted: {reason}\n{Shortened(result.Message)}"
            );
            return context.CurrentResult;
        }

        /// <summary>NUnit has caught a failure by now only if the fixture has a set-up or a tear-down.</summary>
        private TestResult Run(TestExecutionContext context)
        {
            try
            {
                return innerCommand.Execute(context);
            }
            catch (Exception e)
            {
                context.CurrentResult.RecordException(e);
                return context.CurrentResult;
            }
        }
    }
}

internal sealed class ExactAttribute() : UnacceptableAttribute("the answer is exact, so the solver must meet it.");

internal sealed class IndependentAttribute()
    : UnacceptableAttribute("the answer is another code's. A changed model needs new ones from outside this solver.");

internal sealed class PromiseAttribute()
    : UnacceptableAttribute(
        "users rely on this released result. See tests/CouetteValidation.Tests/Promises/README.md."
    );

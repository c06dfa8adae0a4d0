namespace Vcvrp.IntegrationTests.Harness;

internal static class EndlessSearch
{
    /// <summary>Too large to prove or to converge while a test waits, so a signal always finds it being solved.</summary>
    public static PlanRequest Request { get; } = Examples.Iberia with { Options = new() { TimeLimitSeconds = 600 } };
}

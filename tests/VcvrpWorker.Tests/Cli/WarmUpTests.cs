using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

public sealed class WarmUpTests
{
    /// <summary>Nobody waits for the warm-up, so a request that had become invalid would only show as a slower start.</summary>
    [Fact]
    public void Solve_TokenRequest_IsPlannedWhole() => Assert.Equal(6, WarmUp.Solve().Summary.Units);
}

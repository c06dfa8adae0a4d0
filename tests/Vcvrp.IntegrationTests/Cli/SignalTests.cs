using System.Text.Json;
using Vcvrp.IntegrationTests.Harness;
using Vcvrp.Solver;

namespace Vcvrp.IntegrationTests.Cli;

public sealed class SignalTests
{
    [Fact]
    public async Task Solve_OneSignalDeliveredTwice_WritesTheBestPlanSoFar()
    {
        using var directory = new DataDirectory();
        var (requestFile, planFile) = (directory.Write("request.json", EndlessSearch.Request.Json()), directory.PathOf("plan.json"));

        // The command tries its output file just before it solves.
        var solving = new TaskCompletionSource();
        using var watcher = new FileSystemWatcher(directory.PathOf("")) { EnableRaisingEvents = true };
        watcher.Created += (_, _) => solving.TrySetResult();
        await using var solve = new VcvrpProcess([], "solve", requestFile, "--out", planFile);
        await solving.Task.WaitAsync(Eventually.Patience);

        Assert.Equal(0, await solve.TerminateAsync(signals: 2));
        var plan = JsonSerializer.Deserialize(await File.ReadAllBytesAsync(planFile), ContractJson.Default.Plan)!;
        Assert.Equal(StopReason.Cancelled, plan.Summary.StopReason);
        Assert.Empty(PlanChecker.Check(EndlessSearch.Request, plan));
    }
}

using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;

namespace Vcvrp.Dispatch.Tests.Support;

/// <summary>A solve in a process of its own, which stands still until the test lets it go or it is cut short.</summary>
internal sealed class HeldSolve
{
    private readonly TaskCompletionSource release = new();
    private Task planning = Task.CompletedTask;

    public bool WasCutShort { get; private set; }

    /// <summary>Takes the one PlanWave that is due.</summary>
    /// <param name="depot">Its later solves run as usual.</param>
    /// <param name="heedsCut">False for a solve that ends before its watch has looked.</param>
    public static async Task<HeldSolve> StartAsync(Depot depot, bool heedsCut = true)
    {
        var (held, solver) = (new HeldSolve(), depot.Solver);
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        depot.Solver = (request, settings, cancellation) =>
        {
            depot.Solver = solver;
            started.SetResult();
            Task[] endings = [held.release.Task, Task.Delay(Timeout.Infinite, heedsCut ? cancellation : default)];
            Assert.NotEqual(-1, Task.WaitAny(endings, Eventually.Patience));
            held.WasCutShort = cancellation.IsCancellationRequested;
            return solver(request, settings, cancellation);
        };
        var waveId = Encoding.UTF8.GetString(Assert.Single(await depot.TakeAsync(OutboxChannel.Work)).Body);
        held.planning = depot.NewProcess().GetRequiredService<IWavePlanner>().PlanAsync(waveId);
        await started.Task.WaitAsync(Eventually.Patience);
        return held;
    }

    /// <summary>Waits for something else to end it.</summary>
    public Task EndedAsync() => planning;

    public Task FinishAsync()
    {
        release.SetResult();
        return planning;
    }
}

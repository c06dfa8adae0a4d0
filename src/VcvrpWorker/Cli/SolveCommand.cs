using System.CommandLine;
using Vcvrp.Contracts;
using Vcvrp.Roads;
using Vcvrp.Roads.Storage;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

internal sealed class SolveCommand : Command
{
    private const int MostThreads = 256;

    private readonly PlanOutputs outputs;
    private readonly PlanOptionArguments planOptions;
    private readonly RequestArguments requestArguments;
    private readonly RoadArguments roads;
    private readonly TextOption threads = new("--threads", "N", "How many threads search. Default: one for each core.");
    private readonly TextOption previous =
        new("--previous", "PLAN", "Replan from this plan: dispatched and pinned trips are kept, and others where that costs little.");

    public SolveCommand()
        : base("solve", "Plan a file, with no bus or store. Exits with 3 if some units are unassigned.")
    {
        outputs = new(this);
        planOptions = new(this);
        Options.Add(previous);
        Options.Add(threads);
        roads = new(this);
        requestArguments = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var threadCount = threads.Whole(parsed, least: 1, MostThreads) ?? Math.Min(Environment.ProcessorCount, MostThreads);
        var (request, warnings) = requestArguments.Read(parsed, planOptions.Read(parsed));
        var settings = new SolveSettings { Threads = threadCount, History = PreviousPlan.Read(previous.Text(parsed)) };

        using var stop = new StopSignals(TimeProvider.System);
        var plan = outputs.Deliver(parsed, request, requestArguments.Paths(parsed), MakePlan);
        return plan.Unassigned.Count == 0 ? ExitStatus.Done : ExitStatus.UnitsUnassigned;

        Plan MakePlan()
        {
            var solved = RoadRouter.IsNeededBy(request.Site) ? SolveByRoadAsync().GetAwaiter().GetResult() : Solve(request);
            return solved with { Warnings = [.. warnings, .. roads.WarnIfUnused(parsed, request.Site!), .. solved.Warnings] };
        }

        async Task<Plan> SolveByRoadAsync()
        {
            using var router = roads.Open(parsed);
            var store = new MemoryLegStore();
            var routed = await router.AddMatrixAsync(request, settings.History?.Dispatched ?? [], store, stop.Token);

            // A search that was stopped still gives a whole plan.
            return await router.AddLegsAsync(routed, Solve(routed.Request), store, CancellationToken.None);
        }

        Plan Solve(PlanRequest problem)
        {
            var onTerminal = !Console.IsErrorRedirected && request.Options?.Algorithm != Algorithm.DpmMst;
            using var progress = onTerminal ? new ProgressLine(Console.Error, Console.WindowWidth is var width and > 1 ? width : 80) : null;
            return Planner.Solve(problem, settings with { Progress = progress is null ? null : progress.Show }, stop.Token);
        }
    }
}

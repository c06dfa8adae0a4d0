using System.CommandLine;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

internal sealed class SolveCommand : Command
{
    private const int MostThreads = 256;

    private readonly PlanOutputs outputs;
    private readonly PlanOptionArguments planOptions;
    private readonly RequestArguments requestArguments;
    private readonly TextOption threads = new("--threads", "N", "How many threads search. Default: one for each core.");
    private readonly TextOption previous =
        new("--previous", "PLAN", "Replan from this plan: its trips are kept where that costs little, and dispatched ones always.");

    public SolveCommand()
        : base("solve", "Plan a file, with no bus or store. Exits with 3 if some units are unassigned.")
    {
        outputs = new(this);
        planOptions = new(this);
        Options.Add(previous);
        Options.Add(threads);
        requestArguments = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var threadCount = threads.Whole(parsed, least: 1, MostThreads) ?? Math.Min(Environment.ProcessorCount, MostThreads);
        var (request, warnings) = requestArguments.Read(parsed, planOptions.Read(parsed));
        var settings = new SolveSettings { Threads = threadCount, History = PreviousPlan.Read(previous.Text(parsed)) };

        using var stop = new StopSignals(TimeProvider.System);
        var plan = outputs.Deliver(parsed, request, requestArguments.Paths(parsed), Solve);
        return plan.Unassigned.Count == 0 ? ExitStatus.Done : ExitStatus.UnitsUnassigned;

        Plan Solve()
        {
            var onTerminal = !Console.IsErrorRedirected && request.Options?.Algorithm != Algorithm.DpmMst;
            using var progress = onTerminal ? new ProgressLine(Console.Error, Console.WindowWidth is var width and > 1 ? width : 80) : null;
            var solved = Planner.Solve(request, settings with { Progress = progress is null ? null : progress.Show }, stop.Token);
            return solved with { Warnings = [.. warnings, .. solved.Warnings] };
        }
    }
}

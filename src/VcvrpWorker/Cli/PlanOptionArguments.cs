using System.CommandLine;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

/// <summary>The options that override a request's own <see cref="PlanOptions"/>.</summary>
internal sealed class PlanOptionArguments
{
    private readonly TextOption algorithm = new("--algorithm", "search|dpm-mst", "The search (default), or the published one-pass method.");
    private readonly TextOption objective = new("--objective", "cost|vehicles", "Least cost (default), or fewest vehicles and then cost.");
    private readonly TextOption timeLimit = new("--time-limit", "SECONDS", "How long the search may take. Default 5.");
    private readonly TextOption iterations = new(
        "--iterations", "N", "Stop after this many steps. The plan is repeatable if --time-limit cuts no stage of the solve short.");
    private readonly TextOption seed = new("--seed", "N", "Of the search's random numbers. Default 1.");
    private readonly TextOption k = new("--k", "N", "How many smaller models dpm-mst tries in a lane's last place. Default 10.");
    private readonly TextOption stability =
        new("--stability", "SHARE", "In a replan, what changing a trip must save, as a share of an average trip's cost. Default 0.05.");

    public PlanOptionArguments(Command command)
    {
        foreach (var option in All)
        {
            command.Options.Add(option);
        }
    }

    private TextOption[] All => [algorithm, objective, timeLimit, iterations, seed, k, stability];

    /// <summary>Null where none is given.</summary>
    public PlanOptions? Read(ParseResult parsed) => Array.TrueForAll(All, option => option.Text(parsed) is null) ? null : new()
    {
        Algorithm = (Algorithm?)algorithm.Choice(parsed, typeof(Algorithm)),
        Objective = (Objective?)objective.Choice(parsed, typeof(Objective)),
        TimeLimitSeconds = timeLimit.Number(parsed, least: 0.001, RequestLimits.MaxTimeLimitSeconds),
        Iterations = iterations.Long(parsed, least: 0),
        Seed = seed.Long(parsed),
        K = k.Whole(parsed, least: 0, RequestLimits.MaxItemTypes),
        Stability = stability.Number(parsed, least: 0, most: 100),
    };
}

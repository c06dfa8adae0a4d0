namespace Vcvrp.Contracts;

/// <summary>How to plan. Whatever is unset takes its default.</summary>
public sealed record PlanOptions
{
    /// <summary>Unset means <see cref="Objective.Cost"/>.</summary>
    public Objective? Objective { get; init; }

    /// <summary>Unset means <see cref="Algorithm.Search"/>.</summary>
    public Algorithm? Algorithm { get; init; }

    /// <summary>How many smaller item types K-BFD tries in the last place of a lane. Unset means 10.</summary>
    public int? K { get; init; }

    /// <summary>Unset means 5.</summary>
    public double? TimeLimitSeconds { get; init; }

    /// <summary>
    /// Ends the search after this many steps. The time limit still applies, and set-up, bounds and the exact engines each get a share
    /// of it. The same seed and threads give the same plan only if none of them is cut short.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>Unset means 1.</summary>
    public long? Seed { get; init; }

    /// <summary>
    /// In a replan, what changing a trip must save, as a share of an average trip's cost. 0 plans afresh. Unset means 0.05.
    /// </summary>
    public double? Stability { get; init; }

    /// <summary>These options, with every one that <paramref name="overrides"/> sets taken from there.</summary>
    public PlanOptions OverriddenBy(PlanOptions? overrides) => overrides is null ? this : new()
    {
        Objective = overrides.Objective ?? Objective,
        Algorithm = overrides.Algorithm ?? Algorithm,
        K = overrides.K ?? K,
        TimeLimitSeconds = overrides.TimeLimitSeconds ?? TimeLimitSeconds,
        Iterations = overrides.Iterations ?? Iterations,
        Seed = overrides.Seed ?? Seed,
        Stability = overrides.Stability ?? Stability,
    };
}

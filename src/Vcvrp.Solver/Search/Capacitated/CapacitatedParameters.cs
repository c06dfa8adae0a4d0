namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>The numbers that only the <see cref="CapacitatedSearch"/> has, or that it has its own values of.</summary>
internal sealed record CapacitatedParameters
{
    /// <summary>That the spared stops of a split string end, after each. Seldom, so that most take the two ends of a route.</summary>
    public double SplitStringEndChance { get; init; } = 0.02;

    /// <summary>The most that a penalty changes in one adjustment. One that swings quickly lets full routes trade large loads.</summary>
    public double PenaltyStep { get; init; } = 0.02;

    /// <summary>Below this temperature the step shrinks with it, since a cold run cannot mend what a swing has broken.</summary>
    public double FullPenaltyStepFrom { get; init; } = 0.5;

    /// <summary>
    /// An excess of this share of a capacity counts as one more overloaded route. Otherwise a hot run may pile everything on a few.
    /// </summary>
    public double ExcessPerOverload { get; init; } = 0.125;

    /// <summary>That the ruin centres on an overloaded route, so that a cheap remedy is found before the penalty soars.</summary>
    public double OverloadedSeedChance { get; init; } = 0.3;

    /// <summary>That a recreation may give a route a larger vehicle. If all could, the fleet would drift to the large types.</summary>
    public double LargerVehicleChance { get; init; } = 0.4;

    /// <summary>That a random change of type is a swap between two ruined routes.</summary>
    public double SwapTypesChance { get; init; } = 0.4;

    /// <summary>Failing that, that it opens a route.</summary>
    public double OpenRouteChance { get; init; } = 0.2;

    /// <summary>The share of a route's cost that a change of type may still win back after a recreation.</summary>
    public double TypeChangeAllowance { get; init; } = 0.03;
}

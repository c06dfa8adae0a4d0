namespace Vcvrp.Solver.Search.Annealing;

/// <summary>The numbers that steer a <see cref="RatioPrice"/>.</summary>
internal sealed record RatioPriceParameters
{
    public static RatioPriceParameters Default { get; } = new();

    /// <summary>A shorter run ends before the price has settled.</summary>
    public double FewestIterationsPerStop { get; init; } = 60;

    /// <summary>The rest of the run has to keep the ratio exactly.</summary>
    public double LeastTemperature { get; init; } = 0.04;

    /// <summary>In average trips, for a vehicle too many.</summary>
    public double FirstPrice { get; init; } = 0.5;

    /// <summary>The price rises by so many times the share of all vehicles that are too many. At 10 it swings ever wider.</summary>
    public double Gain { get; init; } = 3;

    public double MostRise { get; init; } = 0.5;

    /// <summary>The share of a round's rise that later rounds keep.</summary>
    public double LastingShare { get; init; } = 0.05;

    /// <summary>The penalty that takes over, as a multiple of the price.</summary>
    public double PenaltyPerPrice { get; init; } = 1.5;
}

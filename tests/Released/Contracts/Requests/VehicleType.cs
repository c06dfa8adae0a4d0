namespace Vcvrp.Contracts;

/// <summary>A kind of vehicle. A limit that is unset does not apply.</summary>
public sealed record VehicleType
{
    public required string Id { get; init; }

    public double? FixedCost { get; init; }

    /// <summary>Unset means 1.</summary>
    public double? CostPerDistance { get; init; }

    public double? CostPerStop { get; init; }

    public bool? ReturnsToDepot { get; init; }

    public int? Available { get; init; }

    public double? MaxWeight { get; init; }

    public int? MaxItems { get; init; }

    public int? MaxStops { get; init; }

    public double? MaxDistance { get; init; }

    /// <summary>Lowest first. A vehicle with none is limited by weight and count alone.</summary>
    public IReadOnlyList<Deck>? Decks { get; init; }
}

namespace Vcvrp.Contracts;

/// <summary>Reads a destination that the site lacks as one that it has, in all orders of a wave.</summary>
public sealed record DestinationCorrection
{
    public required string From { get; init; }

    public required string To { get; init; }
}

namespace Vcvrp.Contracts;

/// <summary>Vehicles used of <see cref="Types"/> are at most <see cref="Max"/> times those used of <see cref="Of"/>.</summary>
public sealed record FleetRatio
{
    public required IReadOnlyList<string> Types { get; init; }

    public required IReadOnlyList<string> Of { get; init; }

    public required double Max { get; init; }
}

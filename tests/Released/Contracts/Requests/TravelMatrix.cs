namespace Vcvrp.Contracts;

/// <summary>Legs in the order of the site's locations, taken as given. Null is no way.</summary>
public sealed record TravelMatrix
{
    public required IReadOnlyList<IReadOnlyList<double?>> Distances { get; init; }

    public IReadOnlyList<IReadOnlyList<double?>>? Minutes { get; init; }
}

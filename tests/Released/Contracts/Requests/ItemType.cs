namespace Vcvrp.Contracts;

/// <summary>A kind of unit, such as a car model.</summary>
public sealed record ItemType
{
    public required string Id { get; init; }

    /// <summary>Required if any vehicle type has decks.</summary>
    public double? Length { get; init; }

    public double? Width { get; init; }

    public double? Height { get; init; }

    public double? Weight { get; init; }
}

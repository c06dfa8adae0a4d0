namespace Vcvrp.Contracts;

/// <summary>Units of one item type for one destination. Lines with the same order, destination and item type add up.</summary>
public sealed record OrderLine
{
    public required string OrderId { get; init; }

    public required string Destination { get; init; }

    public required string ItemType { get; init; }

    public required int Quantity { get; init; }

    /// <summary>One id, such as a VIN, for each unit. An id may occur once in a wave.</summary>
    public IReadOnlyList<string>? UnitIds { get; init; }

    /// <summary>Where the units stand in the yard, for the loading sheet. Units in different bays take a line each.</summary>
    public string? Bay { get; init; }

    /// <summary>Higher goes first when the fleet is short. Unset means 0.</summary>
    public int? Priority { get; init; }

    /// <summary>False: the line goes whole on one vehicle or not at all. Unset means true.</summary>
    public bool? Splittable { get; init; }

    /// <summary>The latest time at which unloading may start.</summary>
    public DateTimeOffset? DueBy { get; init; }

    /// <summary>For each unit. It makes <see cref="DueBy"/> a wish: a unit that misses it goes all the same, at this cost.</summary>
    public double? LateCost { get; init; }

    /// <summary>Loading starts no earlier.</summary>
    public DateTimeOffset? ReadyAt { get; init; }

    /// <summary>The depot where its units stand. Unset means that any will do.</summary>
    public string? Origin { get; init; }

    /// <summary>For each unit. The line may wait for a later wave at this cost.</summary>
    public double? HoldCost { get; init; }
}

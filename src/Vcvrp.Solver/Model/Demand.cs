namespace Vcvrp.Solver.Model;

/// <summary>
/// Units that a plan cannot tell apart: one place, origin, item type, priority, hold cost and times. A line that may not be split is a
/// demand of its own.
/// </summary>
internal sealed class Demand
{
    public required int Place { get; init; }

    public required int Item { get; init; }

    /// <summary>The depot where it stands, or <see cref="Model.Place.None"/> if any will do.</summary>
    public int Origin { get; init; } = Model.Place.None;

    /// <summary>The rank of its priority; 0 is the highest. If it may be held, <see cref="Problem.Levels"/>: below them all.</summary>
    public required int Level { get; init; }

    /// <summary>For each unit that stays behind; null if it must go where it can.</summary>
    public double? HoldCost { get; init; }

    public required LineTimes Times { get; init; }

    public required bool Splittable { get; init; }

    public required int Quantity { get; init; }

    /// <summary>The types that might carry it: in the yard, let in, within range and time, and with room for its smallest part.</summary>
    public required ulong AllowedTypes { get; init; }

    public required Line[] Lines { get; init; }

    /// <inheritdoc cref="LineTimes.Due"/>
    public long Due => Times.Due;

    /// <summary>The fewest units that may travel together.</summary>
    public int SmallestPart => Splittable ? 1 : Quantity;

    /// <summary>The most vehicles that it can be spread over.</summary>
    public int Parts => Splittable ? Quantity : 1;

    public bool Allows(VehicleType type) => (AllowedTypes & type.Bit) != 0;
}

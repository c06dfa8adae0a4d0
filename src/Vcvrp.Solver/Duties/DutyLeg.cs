using Vcvrp.Solver.Evaluation;

namespace Vcvrp.Solver.Duties;

/// <summary>A leg of a duty, with all that comes before it and all that comes after, for a driver who never pauses.</summary>
internal struct DutyLeg
{
    public int From;

    /// <summary><see cref="Model.Place.None"/> after the last stop of a vehicle that has no end.</summary>
    public int To;

    public int Distance;

    public long Drive;

    /// <summary>Up to and including the work at <see cref="From"/>.</summary>
    public DurationSegment Head;

    /// <summary>The work at <see cref="To"/> alone.</summary>
    public DurationSegment Work;

    /// <summary>From that work on.</summary>
    public DurationSegment Tail;
}

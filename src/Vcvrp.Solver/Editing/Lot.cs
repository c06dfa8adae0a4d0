using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Editing;

/// <summary>A unit with an id, or units of one line that have none, where they are before the moves.</summary>
/// <param name="line">That orders them.</param>
/// <param name="id">As the order spells it.</param>
/// <param name="quantity">1 if there is an id.</param>
/// <param name="trip">Null if they are unassigned.</param>
/// <param name="row">Their index in the trip's load.</param>
internal sealed class Lot(Line line, string? id, int quantity, Trip? trip = null, int row = 0)
{
    public Line Line => line;

    public string? Id => id;

    public int Quantity => quantity;

    public Trip? Trip => trip;

    public int Row => row;

    /// <summary>What each move takes of it, even to the trip that it is on.</summary>
    public List<(int Move, string ToTrip, int Units)> Picks { get; } = [];

    public int Unpicked => quantity - Picks.Sum(pick => pick.Units);

    /// <summary>The picks that take units elsewhere.</summary>
    public IEnumerable<(int Move, string ToTrip, int Units)> Departures => Picks.Where(pick => pick.ToTrip != trip?.TripId);
}

using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>Legs as the request gives them: perhaps missing, asymmetric, or longer than a detour.</summary>
internal sealed class MatrixLegs : LegSource
{
    private readonly TravelMatrix matrix;
    private readonly double speed;
    private readonly int[] rows;

    public MatrixLegs(Site site, TravelMatrix matrix, Place[] places)
    {
        (this.matrix, speed) = (matrix, site.Speed ?? 60);
        var rowOf = (site.Locations ?? []).Index().ToDictionary(location => location.Item.Id, location => location.Index);
        rows = Array.ConvertAll(places, place => rowOf[place.Id]);
    }

    public override int Distance(int from, int to) =>
        matrix.Distances[rows[from]][rows[to]] is { } kilometres
        && (matrix.Minutes is null || matrix.Minutes[rows[from]][rows[to]] < Legs.NoWayMinutes)
            ? Metres(kilometres)
            : Legs.NoWay;

    public override long Duration(int from, int to) => Measures.Milliseconds(matrix.Minutes is null
        ? (matrix.Distances[rows[from]][rows[to]] ?? Legs.NoWay) / speed * 60
        : matrix.Minutes[rows[from]][rows[to]] ?? Legs.NoWayMinutes);

    public override int LeastDistance(int from, int to) => 0;

    public override Point[] Sketch() =>
        PlaneSketch.From(pivot => [.. Enumerable.Range(0, rows.Length).Select(place => Distance(pivot, place))]);
}

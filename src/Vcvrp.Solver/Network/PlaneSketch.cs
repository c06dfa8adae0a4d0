using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>Places points on a plane from their distances to a few far-apart ones (FastMap; Faloutsos and Lin, 1995).</summary>
internal static class PlaneSketch
{
    public static Point[] From(Func<int, int[]> distancesFrom)
    {
        var x = Axis(pivot => Squares(distancesFrom(pivot)));
        var y = Axis(
            pivot => [.. Squares(distancesFrom(pivot)).Select((square, place) => Math.Max(0, square - Math.Pow(x[place] - x[pivot], 2)))]);
        return [.. x.Zip(y, (across, up) => new Point(across, up))];
    }

    private static double[] Axis(Func<int, double[]> squaresFrom)
    {
        static int Farthest(double[] squares) => Array.IndexOf(squares, squares.Max());
        var fromOneEnd = squaresFrom(Farthest(squaresFrom(Place.Depot)));
        var fromOtherEnd = squaresFrom(Farthest(fromOneEnd));
        var span = fromOneEnd.Max();
        return [.. fromOneEnd.Zip(fromOtherEnd, (one, other) => span == 0 ? 0 : (one + span - other) / (2 * Math.Sqrt(span)))];
    }

    /// <summary>A missing leg counts as the longest that exists.</summary>
    private static double[] Squares(int[] distances)
    {
        var longest = distances.Where(distance => distance < Legs.NoWay).DefaultIfEmpty().Max();
        return Array.ConvertAll(distances, distance => Math.Pow(Math.Min(distance, longest), 2));
    }
}

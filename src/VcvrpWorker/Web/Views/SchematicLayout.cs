namespace VcvrpWorker.Web.Views;

/// <summary>
/// Sets places out so that the gaps between them resemble their distances, by stochastic gradient descent on stress.
/// Each place is held only to a few far-flung landmarks and its neighbours on a route, which keeps the work linear.
/// </summary>
internal static class SchematicLayout
{
    private const int MostLandmarks = 30;
    private const int Rounds = 40;

    public static (double X, double Y)[] Arrange(int places, SiteDistances distances, IEnumerable<(int From, int To)> legs)
    {
        var springs = LandmarkSprings(places, distances)
            .Concat(legs.Select(leg => new Spring(leg.From, leg.To, distances.Direct(leg.From, leg.To))))
            .Where(spring => spring.From != spring.To && double.IsFinite(spring.Length))
            .ToArray();
        var longest = springs.Select(spring => spring.Length).Append(0.001).Max();

        // Seeded, so that a plan looks the same each time.
        var random = new Random(1);
        var points = Enumerable.Range(0, places).Select(_ => (X: random.NextDouble(), Y: random.NextDouble())).ToArray();
        random.Shuffle(springs);
        for (var round = 0; round < Rounds; round++)
        {
            var step = Math.Pow(1e-5, round / (Rounds - 1.0));
            foreach (var (from, to, km) in springs)
            {
                // Two places at one spot are drawn a little apart.
                var length = Math.Max(km / longest, 0.01);
                var (dx, dy) = (points[to].X - points[from].X, points[to].Y - points[from].Y);
                var apart = Math.Max(Math.Sqrt((dx * dx) + (dy * dy)), 1e-9);
                var pull = Math.Min(1, step / (length * length)) * (apart - length) / apart / 2;
                points[from] = (points[from].X + (pull * dx), points[from].Y + (pull * dy));
                points[to] = (points[to].X - (pull * dx), points[to].Y - (pull * dy));
            }
        }

        return FacingRight(points);
    }

    /// <summary>Each landmark is the place farthest from those before it, starting at the depot.</summary>
    private static IEnumerable<Spring> LandmarkSprings(int places, SiteDistances distances)
    {
        var nearest = Enumerable.Repeat(double.PositiveInfinity, places).ToArray();
        for (var (chosen, landmark) = (0, 0); chosen < Math.Min(places, MostLandmarks); chosen++)
        {
            var row = distances.From(landmark);
            var reach = row.Where(double.IsFinite).Max();
            for (var place = 0; place < places; place++)
            {
                // What the depot cannot reach stands at the edge of the picture.
                var length = chosen == 0 && double.IsInfinity(row[place]) ? reach : row[place];
                nearest[place] = Math.Min(nearest[place], length);
                yield return new(landmark, place, length);
            }

            nearest[landmark] = -1;
            landmark = Array.IndexOf(nearest, nearest.Max());
        }
    }

    /// <summary>Turns the picture about the depot until the farthest place is on its right.</summary>
    private static (double X, double Y)[] FacingRight((double X, double Y)[] points)
    {
        var around = points.Select(point => (X: point.X - points[0].X, Y: point.Y - points[0].Y)).ToArray();
        var farthest = around.MaxBy(point => double.Hypot(point.X, point.Y));
        var (sin, cos) = Math.SinCos(-Math.Atan2(farthest.Y, farthest.X));
        return [.. around.Select(point => ((point.X * cos) - (point.Y * sin), (point.X * sin) + (point.Y * cos)))];
    }

    private readonly record struct Spring(int From, int To, double Length);
}

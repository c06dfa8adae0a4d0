using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>Straight lines on a plane, or great circles on the earth.</summary>
internal sealed class CoordinateLegs : LegSource
{
    private const double EarthRadius = 6371.0088;

    private readonly (double X, double Y, double Z)[] points;
    private readonly bool onEarth;
    private readonly bool wholeKilometres;
    private readonly double detour;
    private readonly double speed;
    private readonly Lazy<PointIndex> index;

    public CoordinateLegs(Site site, Place[] places)
    {
        onEarth = places[Place.Depot].Source?.Lat is not null;
        (wholeKilometres, detour, speed) = (site.RoundDistances ?? false, site.DetourFactor ?? 1, site.Speed ?? 60);
        points = Array.ConvertAll(places, place => onEarth
            ? OnUnitSphere(place.Source?.Lat ?? 0, place.Source?.Lon ?? 0)
            : (place.Source?.X ?? 0, place.Source?.Y ?? 0, 0));
        index = new(() => new PointIndex(Sketch()));
    }

    public override int Distance(int from, int to)
    {
        var kilometres = Unrounded(from, to);
        return Metres(wholeKilometres ? Math.Floor(kilometres + 0.5) : kilometres);
    }

    public override long Duration(int from, int to) => Measures.Milliseconds(Distance(from, to) * 0.06 / speed);

    // Every leg of a chain may have been rounded down.
    public override int LeastDistance(int from, int to) =>
        Metres(Math.Max(0, Unrounded(from, to) - (wholeKilometres ? 0.5 : 0.0005) * (points.Length + 1)));

    public override Point[] Sketch()
    {
        if (!onEarth)
        {
            return Array.ConvertAll(points, point => new Point(point.X, point.Y));
        }

        // The globe as seen from above the depot, which has no seam at the date line.
        var (x, y, z) = points[Place.Depot];
        var (sin, cos) = Math.SinCos(Math.Atan2(y, x));
        var level = Math.Sqrt(x * x + y * y);
        return Array.ConvertAll(
            points, point => new Point(point.Y * cos - point.X * sin, point.Z * level - (point.X * cos + point.Y * sin) * z));
    }

    public override IEnumerable<int> Around(int place, int count) => index.Value.Nearest(place, count);

    private static (double, double, double) OnUnitSphere(double latitude, double longitude)
    {
        var (north, east) = (double.DegreesToRadians(latitude), double.DegreesToRadians(longitude));
        return (Math.Cos(north) * Math.Cos(east), Math.Cos(north) * Math.Sin(east), Math.Sin(north));
    }

    private double Unrounded(int from, int to)
    {
        var (a, b) = (points[from], points[to]);
        var chord = Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) + (a.Z - b.Z) * (a.Z - b.Z));
        return detour * (onEarth ? 2 * EarthRadius * Math.Asin(Math.Min(1, chord / 2)) : chord);
    }
}

using Vcvrp.Contracts;

namespace Vcvrp.Solver.Network;

/// <summary>Orders places along a Z curve. Near places then get near numbers, and their distances share cache lines.</summary>
internal static class Locality
{
    public static void Sort(Span<string> ids, Dictionary<string, Location> locations)
    {
        var points = new Point[ids.Length];
        for (var index = 0; index < points.Length; index++)
        {
            var location = locations.GetValueOrDefault(ids[index]);
            points[index] = new Point(location?.X ?? location?.Lon ?? 0, location?.Y ?? location?.Lat ?? 0);
        }

        if (points.Length == 0)
        {
            return;
        }

        var corner = new Point(points.Min(point => point.X), points.Min(point => point.Y));
        var side = Math.Max(1e-9, points.Max(point => Math.Max(point.X - corner.X, point.Y - corner.Y)));
        var keys = new long[points.Length];
        for (var index = 0; index < keys.Length; index++)
        {
            var (x, y) = ((int)((points[index].X - corner.X) / side * 1023), (int)((points[index].Y - corner.Y) / side * 1023));
            for (var bit = 9; bit >= 0; bit--)
            {
                keys[index] = keys[index] << 2 | (uint)((x >> bit & 1) << 1 | (y >> bit & 1));
            }

            keys[index] = keys[index] << 32 | (uint)index;
        }

        keys.AsSpan().Sort(ids);
    }
}

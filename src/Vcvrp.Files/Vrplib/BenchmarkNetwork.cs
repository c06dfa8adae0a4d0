using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>The nodes of a benchmark file and the legs between them. A unit of distance takes a minute.</summary>
/// <param name="Depots">The depots' nodes, the site's own first.</param>
/// <param name="Points">Each node's x and y. Only explicit weights need none.</param>
/// <param name="Weights">The legs, where the file gives them.</param>
/// <param name="Rounding">Of legs between points.</param>
internal sealed record BenchmarkNetwork(int[] Depots, double[][]? Points, double[][]? Weights, Rounding Rounding)
{
    private static readonly DateTimeOffset MinuteZero = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Each node's opening and closing minute.</summary>
    public double[][]? Windows { get; init; }

    public double[]? Services { get; init; }

    /// <summary>When the first depot opens.</summary>
    public DateTimeOffset Opens => Time(Depots.Min(depot => Windows?[depot][0] ?? 0));

    public bool DepotsKeepOneWindow => Windows is null || Depots.All(depot => Windows[depot].SequenceEqual(Windows[Depots[0]]));

    public int Count => (Weights ?? Points!).Length;

    public static DateTimeOffset Time(double minutes) => MinuteZero.AddMinutes(Math.Clamp(minutes, -1e7, 1e9));

    public Site ToSite(VrplibFleet fleet, FaultLog log, Truck[]? trucks = null)
    {
        var matrix = Weights ?? (Rounding is Rounding.Up or Rounding.Dimacs ? VrplibDistances.Euclidean(Points!, Rounding) : null);
        BenchmarkScale.CheckLimit(this, log);
        var locations = Enumerable.Range(0, Count).Select(node => new Location
        {
            Id = BenchmarkRequest.NodeId(node),
            X = Points?[node][0],
            Y = Points?[node][1],
            ServiceMinutes = Depots.Contains(node) ? null : Services?[node],
            Windows = Windows is null || Depots.Contains(node)
                ? null
                : [new() { From = Time(Windows[node][0]), To = Time(Windows[node][1]) }],
            VehicleTypes = Depots.Contains(node) ? null : fleet.TypesAt(node),
        });
        return BenchmarkRequest.Site(Depots[0], locations, fleet.WithEach(trucks is null ? BackInTime : NotHired).Types) with
        {
            Depots = Depots.Length > 1 ? Array.ConvertAll(Depots[1..], BenchmarkRequest.NodeId) : null,
            Trucks = trucks,
            Matrix = matrix is null ? null : new() { Distances = [.. matrix.Select(row => Array.ConvertAll(row, leg => (double?)leg))] },
            RoundDistances = matrix is null && Rounding == Rounding.Nearest ? true : null,
        };
    }

    public double Leg(int from, int to) => Weights?[from][to] ?? VrplibDistances.Between(Points![from], Points[to], Rounding);

    private static VehicleType NotHired(VehicleType truck) => truck with { Available = null };

    private VehicleType BackInTime(VehicleType truck) =>
        Windows is not null && truck.ReturnsToDepot == true ? truck with { AvailableUntil = Time(Windows[Depots[0]][1]) } : truck;
}

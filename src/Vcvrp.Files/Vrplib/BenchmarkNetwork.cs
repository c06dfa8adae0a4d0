using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>The nodes of a benchmark file and the legs between them. A unit of distance takes a minute.</summary>
/// <param name="Depot">The depot's node.</param>
/// <param name="Points">Each node's x and y. Only explicit weights need none.</param>
/// <param name="Weights">The legs, where the file gives them.</param>
/// <param name="Rounding">Of legs between points.</param>
internal sealed record BenchmarkNetwork(int Depot, double[][]? Points, double[][]? Weights, Rounding Rounding)
{
    private static readonly DateTimeOffset MinuteZero = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Each node's opening and closing minute.</summary>
    public double[][]? Windows { get; init; }

    public double[]? Services { get; init; }

    public DateTimeOffset? DepartAt => Windows is null ? null : Time(Windows[Depot][0]);

    public int Count => (Weights ?? Points!).Length;

    // A detour can beat a rounded leg, which the depot's closing has to see.
    private bool NeedsMatrix => Rounding is Rounding.Up or Rounding.Dimacs
        || (Rounding == Rounding.Nearest && Windows is not null && Count <= RequestLimits.MaxMatrixLocations);

    public Site ToSite(VehicleType[] fleet, FaultLog log)
    {
        var matrix = Weights ?? (NeedsMatrix ? VrplibDistances.Euclidean(Points!, Rounding) : null);
        BenchmarkScale.CheckLimit(this, log);
        var closing = Windows is not null && fleet[0].ReturnsToDepot == true ? new DepotClosing(this, matrix, log) : null;
        var locations = Enumerable.Range(0, Count).Select(node => new Location
        {
            Id = BenchmarkRequest.NodeId(node),
            X = Points?[node][0],
            Y = Points?[node][1],
            ServiceMinutes = node == Depot ? null : Services?[node],
            Windows = Windows is null || node == Depot ? null : [Window(closing?.Windows[node] ?? Windows[node])],
        });
        if (closing?.LongestRoute is { } longest)
        {
            fleet = Array.ConvertAll(fleet, truck => truck with { MaxDistance = Math.Min(truck.MaxDistance ?? longest, longest) });
        }

        return BenchmarkRequest.Site(Depot, locations, fleet) with
        {
            Matrix = matrix is null ? null : ToMatrix(matrix, closing),
            RoundDistances = matrix is null && Rounding == Rounding.Nearest ? true : null,
        };
    }

    public double Leg(int from, int to) => Weights?[from][to] ?? VrplibDistances.Between(Points![from], Points[to], Rounding);

    public double Service(int node) => node == Depot ? 0 : Services?[node] ?? 0;

    private TravelMatrix ToMatrix(double[][] matrix, DepotClosing? closing)
    {
        var legs = Array.ConvertAll(matrix, row => Array.ConvertAll(row, cell => (double?)cell));
        foreach (var node in Enumerable.Range(0, Count).Where(node => closing?.NeverLast[node] == true))
        {
            legs[node][Depot] = null;
        }

        return new() { Distances = legs };
    }

    private static TimeWindow Window(double[] minutes) => new() { From = Time(minutes[0]), To = Time(minutes[1]) };

    private static DateTimeOffset Time(double minutes) => MinuteZero.AddMinutes(Math.Clamp(minutes, -1e7, 1e9));
}

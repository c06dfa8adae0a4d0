using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>A load in the order in which it comes off: that of a route, perhaps with more parcels for one place.</summary>
/// <param name="total">The sums of all the parcels.</param>
/// <param name="stops">The route's places. With none, the question is whether the load fits in any order.</param>
/// <param name="aboard">The route's parcels.</param>
/// <param name="added">Parcels for one place.</param>
/// <param name="addedAfter">How many stops come before that place, unless it is one of them already.</param>
internal readonly ref struct CargoByStop(
    Cargo total, ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> aboard, ReadOnlySpan<Parcel> added = default, int addedAfter = 0)
{
    private readonly ReadOnlySpan<int> stops = stops;

    public Cargo Total { get; } = total;

    public ReadOnlySpan<Parcel> Aboard { get; } = aboard;

    public ReadOnlySpan<Parcel> Added { get; } = added;

    /// <summary>A number that rises with the order in which places are served.</summary>
    public int UnloadingRank(int place) => stops.IndexOf(place) is >= 0 and var stop ? 2 * stop + 1 : 2 * addedAfter;
}

using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Timing;

/// <summary>The work of a trip, in order and without times: loading, a drive and an unloading for each stop, and the drive home.</summary>
/// <remarks>That of a duty has a <see cref="Driver"/>, and a stop for each loading instead.</remarks>
internal sealed class Itinerary
{
    /// <summary>A checker forgives two seconds, so a late start keeps clear of them and everyone agrees on its cost.</summary>
    private const long LateMargin = 3000;

    private readonly List<ItineraryStop> stops = [];
    private readonly List<SoftDueTime> softDueTimes = [];

    /// <summary>The earliest start of loading.</summary>
    public long Ready { get; set; }

    public long Loading { get; set; }

    public DriverState? Driver { get; set; }

    public long DriveHome { get; set; }

    public Span<ItineraryStop> Stops => CollectionsMarshal.AsSpan(stops);

    /// <summary>By time.</summary>
    public ReadOnlySpan<SoftDueTime> SoftDueTimes => CollectionsMarshal.AsSpan(softDueTimes);

    /// <summary>A trip with one stop, whatever lateness costs.</summary>
    public static Itinerary To(Place place, long outward, long homeward, TimeRules rules, int units, LineTimes times)
    {
        var trip = new Itinerary { Ready = times.Ready, Loading = rules.Loading + rules.PerUnit * units, DriveHome = homeward };
        trip.Add(new ItineraryStop(place, outward, place.Service + rules.PerUnit * units, times.Due));
        return trip;
    }

    public void Clear()
    {
        stops.Clear();
        softDueTimes.Clear();
        (Ready, Loading, DriveHome, Driver) = (0, 0, 0, null);
    }

    public void Add(in ItineraryStop stop) => stops.Add(stop);

    public void Add(in SoftDueTime due)
    {
        var rank = softDueTimes.Count;
        while (rank > 0 && softDueTimes[rank - 1].Time > due.Time)
        {
            rank--;
        }

        softDueTimes.Insert(rank, due);
    }

    /// <summary>Mixes all but the places into a key.</summary>
    public ulong HashTerms(ulong key)
    {
        foreach (ref readonly var stop in Stops)
        {
            key = Hashing.Mix(Hashing.Mix(key, stop.Service), stop.Due - stop.Ready);
        }

        foreach (ref readonly var due in SoftDueTimes)
        {
            var when = Hashing.Mix(Hashing.Mix(0, due.Stop + 1), due.Time);
            key += Hashing.Scramble(when + BitConverter.DoubleToUInt64Bits(due.Cost));
        }

        return Hashing.Scramble(Hashing.Mix(key, Ready));
    }

    /// <summary>The first stretch from a time on in which unloading may start at one cost; null if there is none.</summary>
    public Slot? FirstSlot(int stop, long from)
    {
        ref readonly var terms = ref Stops[stop];
        var (open, close) = terms.Place.WindowFrom(Math.Max(from, terms.Ready));
        var lateCost = 0.0;
        foreach (ref readonly var due in SoftDueTimes)
        {
            if (due.Stop != stop)
            {
                continue;
            }

            if (open <= due.Time)
            {
                close = Math.Min(close, due.Time);
                break;
            }

            lateCost += due.Cost;
            (open, close) = terms.Place.WindowFrom(Math.Max(open, due.Time + LateMargin));
        }

        return open <= terms.Due ? new Slot(open, Math.Min(close, terms.Due), lateCost) : null;
    }
}

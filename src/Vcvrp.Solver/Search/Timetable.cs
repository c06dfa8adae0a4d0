using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>When a route is at each stop and how late it may be there, so that a new stop is judged in constant time.</summary>
internal sealed class Timetable(Problem problem)
{
    private Entry[] entries = new Entry[16];

    public bool IsLate { get; private set; }

    public long StartAt(int position) => entries[position].Start;

    public void Refresh(Route route)
    {
        var (path, count) = (route.Path, route.Count);
        Reserve(count);
        entries.AsSpan(1, count + 1).Fill(new Entry(0, 0, Measures.Unlimited));
        foreach (var parcel in route.Parcels)
        {
            var demand = problem.Demands[parcel.Demand];
            if (demand.Due < Measures.Unlimited)
            {
                ref var entry = ref entries[route.Stops.IndexOf(demand.Place) + 1];
                entry.Latest = Math.Min(entry.Latest, demand.Due);
            }
        }

        IsLate = false;
        for (var position = 1; position <= count; position++)
        {
            var place = problem.Places[path[position]];
            var start = Math.Min(
                Place.Never, place.Start(entries[position - 1].Leave + problem.Legs.Duration(path[position - 1], path[position])));
            IsLate |= start > entries[position].Latest;
            (entries[position].Start, entries[position].Leave) = (start, start + place.Service);
        }

        for (var position = count; position >= 1; position--)
        {
            var place = problem.Places[path[position]];
            var onward = position == count ? Measures.Unlimited
                : entries[position + 1].Latest - problem.Legs.Duration(path[position], path[position + 1]) - place.Service;
            entries[position].Latest = place.LatestArrival(Math.Min(entries[position].Latest, onward));
        }
    }

    /// <summary>Whether a stop for the drop after a position is on time, and keeps the later ones so.</summary>
    public bool Admits(Route route, int after, in Drop drop)
    {
        var place = problem.Places[drop.Place];
        var start = place.Start(entries[after].Leave + problem.Legs.Duration(route.Path[after], drop.Place));
        return start <= drop.Due
            && (after == route.Count
                || start + place.Service + problem.Legs.Duration(drop.Place, route.Path[after + 1]) <= entries[after + 1].Latest);
    }

    public void CopyFrom(Timetable other, int stops)
    {
        Reserve(stops);
        other.entries.AsSpan(0, stops + 1).CopyTo(entries);
        IsLate = other.IsLate;
    }

    private void Reserve(int stops)
    {
        if (entries.Length < stops + 2)
        {
            entries = new Entry[2 * stops + 2];
        }
    }

    private record struct Entry(long Start, long Leave, long Latest);
}

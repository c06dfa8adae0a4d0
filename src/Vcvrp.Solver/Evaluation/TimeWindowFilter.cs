using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Evaluation;

/// <summary>
/// Judges a new stop in constant time, from when a route leaves each stop and how late it may come to the next (Savelsbergh, 1992).
/// It never refuses a stop that <see cref="RouteEvaluator"/> would find on time. Positions count from 1; 0 is the depot.
/// </summary>
internal sealed class TimeWindowFilter(Problem problem)
{
    private readonly RouteEvaluator evaluator = problem.Evaluator;
    private Entry[] entries = new Entry[16];
    private int count;

    /// <summary>Of the whole route, by the evaluator.</summary>
    public long TimeWarp { get; private set; }

    public long StartAt(int position) => entries[position].Start;

    public void Refresh(ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> parcels)
    {
        Reserve(count = stops.Length);
        for (var position = 1; position <= count; position++)
        {
            entries[position] = new Entry(stops[position - 1], 0, 0, Measures.Unlimited);
        }

        foreach (var parcel in parcels)
        {
            var demand = problem.Demands[parcel.Demand];
            if (demand.Due < Measures.Unlimited)
            {
                ref var entry = ref entries[stops.IndexOf(demand.Place) + 1];
                entry.Latest = Math.Min(entry.Latest, demand.Due);
            }
        }

        PassForwards();
        PassBackwards();
    }

    /// <summary>Whether a stop after a position is on time, and keeps the later ones so.</summary>
    public bool Admits(int after, int place, long due)
    {
        var times = evaluator.Visit(entries[after].Place, entries[after].Leave, place, due);
        if (times.TimeWarp > 0)
        {
            return false;
        }

        return after == count || times.Leave + problem.Legs.Duration(place, entries[after + 1].Place) <= entries[after + 1].Latest;
    }

    public void CopyFrom(TimeWindowFilter other)
    {
        Reserve(count = other.count);
        other.entries.AsSpan(0, count + 1).CopyTo(entries);
        TimeWarp = other.TimeWarp;
    }

    private void PassForwards()
    {
        long timeWarp = 0;
        for (var position = 1; position <= count; position++)
        {
            ref var previous = ref entries[position - 1];
            ref var entry = ref entries[position];
            var times = evaluator.Visit(previous.Place, previous.Leave, entry.Place, entry.Latest);
            (entry.Start, entry.Leave, timeWarp) = (times.Start, times.Leave, timeWarp + times.TimeWarp);
        }

        TimeWarp = timeWarp;
    }

    private void PassBackwards()
    {
        for (var position = count; position >= 1; position--)
        {
            ref var entry = ref entries[position];
            var place = problem.Places[entry.Place];
            var onward = position == count
                ? Measures.Unlimited
                : entries[position + 1].Latest - problem.Legs.Duration(entry.Place, entries[position + 1].Place) - place.Service;
            entry.Latest = place.LatestArrival(Math.Min(entry.Latest, onward));
        }
    }

    private void Reserve(int stops)
    {
        if (entries.Length < stops + 1)
        {
            entries = new Entry[2 * stops + 1];
        }
    }

    private record struct Entry(int Place, long Start, long Leave, long Latest);
}

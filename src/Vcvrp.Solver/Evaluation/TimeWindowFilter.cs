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

    public long StartAt(int position) => entries[position].Leave - problem.Places[entries[position].Place].Service;

    public void Refresh(ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> parcels)
    {
        Reserve(count = stops.Length);
        for (var position = 1; position <= count; position++)
        {
            entries[position] = new Entry { Place = stops[position - 1], Latest = Measures.Unlimited };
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
        return times.TimeWarp == 0 && TimeWarpFrom(after + 1, place, times.Leave) == 0;
    }

    /// <summary>The route's time warp with a stop after a position. Where a place has several windows, only 0 is exact.</summary>
    public long TimeWarpWith(int after, int place, long due)
    {
        ref var previous = ref entries[after];
        var times = evaluator.Visit(previous.Place, previous.Leave, place, due);
        return previous.WarpSoFar + times.TimeWarp + TimeWarpFrom(after + 1, place, times.Leave);
    }

    /// <summary>Likewise, with one more due time at a stop that the route has.</summary>
    public long TimeWarpWithDue(int position, long due)
    {
        ref var previous = ref entries[position - 1];
        ref var entry = ref entries[position];
        var times = evaluator.Visit(previous.Place, previous.Leave, entry.Place, Math.Min(due, entry.Latest));
        return previous.WarpSoFar + times.TimeWarp + entry.WarpAhead;
    }

    public void CopyFrom(TimeWindowFilter other)
    {
        Reserve(count = other.count);
        other.entries.AsSpan(0, count + 1).CopyTo(entries);
        TimeWarp = other.TimeWarp;
    }

    private long TimeWarpFrom(int position, int from, long leftAt)
    {
        if (position > count)
        {
            return 0;
        }

        ref var next = ref entries[position];
        return Math.Max(0, leftAt + problem.Legs.Duration(from, next.Place) - next.Latest) + next.WarpAhead;
    }

    private void PassForwards()
    {
        long timeWarp = 0;
        for (var position = 1; position <= count; position++)
        {
            ref var previous = ref entries[position - 1];
            ref var entry = ref entries[position];
            var times = evaluator.Visit(previous.Place, previous.Leave, entry.Place, entry.Latest);
            (entry.Leave, entry.WarpSoFar) = (times.Leave, timeWarp += times.TimeWarp);
        }

        TimeWarp = timeWarp;
    }

    private void PassBackwards()
    {
        long warpAhead = 0;
        for (var position = count; position >= 1; position--)
        {
            ref var entry = ref entries[position];
            var place = problem.Places[entry.Place];
            var onward = position == count
                ? Measures.Unlimited
                : entries[position + 1].Latest - problem.Legs.Duration(entry.Place, entries[position + 1].Place) - place.Service;
            entry.Latest = place.LatestArrival(Math.Min(entry.Latest, onward));
            if (entry.Latest < 0)
            {
                // Even the earliest start is too late for what follows.
                entry.Latest = place.Start(0);
                warpAhead += entry.Latest - onward;
            }

            entry.WarpAhead = warpAhead;
        }
    }

    private void Reserve(int stops)
    {
        if (entries.Length < stops + 1)
        {
            entries = new Entry[2 * stops + 1];
        }
    }

    /// <param name="Place">Of the stop.</param>
    /// <param name="Leave">By the evaluator.</param>
    /// <param name="WarpSoFar">Up to and including this stop.</param>
    /// <param name="Latest">The last arrival that adds no time warp from here on.</param>
    /// <param name="WarpAhead">What the later stops have however early the vehicle is here.</param>
    private record struct Entry(int Place, long Leave, long WarpSoFar, long Latest, long WarpAhead);
}

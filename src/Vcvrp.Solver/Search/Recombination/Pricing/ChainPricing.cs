using System.Runtime.InteropServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>
/// Builds clusters of low reduced cost, as chains of tours in which each takes over what the one before left at a place. It is a
/// heuristic labelling algorithm. A label's state is its open place and how many parts wait there, and each state keeps one label.
/// A tour serves some places whole, and then either fills up at one place, which becomes the open one, or closes the chain.
/// </summary>
internal sealed class ChainPricing(SearchSpace space, GuidePrices prices, ClusterPool pool, SeededRandom random)
{
    private readonly PricingParameters parameters = space.Parameters.Recombination.Pricing;
    private readonly Legs legs = space.Problem.Legs;
    private readonly int[] destinations = space.Problem.Destinations();
    private readonly Companions companions = new(space, random);
    private readonly Dictionary<(int Place, int Parts), Label> best = [];
    private readonly List<Consignment> whole = [];
    private readonly List<int> near = [];
    private readonly List<Tour> chain = [];
    private List<Label> frontier = [];
    private TourLoader loader = null!;
    private Label label = null!;
    private VehicleType type = null!;
    private double mostExcess;
    private double mostReducedCost;

    /// <summary>Stops tried, and tours pooled.</summary>
    public long Steps { get; private set; }

    /// <summary>Pools the clusters of one place, whatever they cost, so that any partition can be completed.</summary>
    public void ServeAlone(TourLoader loads, Func<bool> isOver) => Search(loads, double.MaxValue, double.MaxValue, mostPlaces: 1, isOver);

    public void Pass(TourLoader loads, double usualPrice, Func<bool> isOver) =>
        Search(loads, parameters.MostExcess * usualPrice, parameters.MostReducedCost * usualPrice, parameters.MostPlaces, isOver);

    private void Search(TourLoader loads, double excess, double reducedCost, int mostPlaces, Func<bool> isOver)
    {
        (loader, mostExcess, mostReducedCost) = (loads, excess, reducedCost);
        best.Clear();
        frontier = [.. destinations.Select(Start)];
        while (frontier.Count > 0)
        {
            (var generation, frontier) = (frontier, []);
            random.Shuffle(CollectionsMarshal.AsSpan(generation));
            foreach (var next in generation.Where(next => !next.IsDominated).TakeWhile(_ => !isOver()))
            {
                if (next.Load is null || loader.Finish(next.Load))
                {
                    Extend(next, next.Load?.Rest ?? loader.Orders[next.Place], mostPlaces);
                }
            }
        }
    }

    private Label Start(int place) => new(Parent: null, Load: null, place, -prices.OfPlaces[place], Places: 1);

    private void Extend(Label from, Consignment open, int mostPlaces)
    {
        (label, from.Excess) = (from, from.ReducedCost + prices.Rates[open.Place] * open.Cargo.Length);
        near.Clear();
        if (from.Places < mostPlaces)
        {
            companions.Sample(open.Place, near);
            for (var link = from; link.Load is { } load; link = link.Parent!)
            {
                Array.ForEach(load.Stops, stop => near.Remove(stop));
            }
        }

        foreach (var candidate in from.Excess < mostExcess || from.Load is null ? space.Problem.VehicleTypes : [])
        {
            type = candidate;
            Grow(open, [open.Place], prices.TripCost(type, open.Place, stops: 1), default, prices.Rates[open.Place], 0);
        }
    }

    /// <summary>Ends a tour in every way, and then tries it with one more place.</summary>
    /// <param name="open">What the label has left.</param>
    /// <param name="stops">Its place, and those that are served whole.</param>
    /// <param name="cost">Of the tour, less the prices of those.</param>
    /// <param name="cargo">For those.</param>
    /// <param name="rate">The highest of any stop.</param>
    /// <param name="next">The first near place that may yet be served whole.</param>
    private void Grow(Consignment open, ReadOnlySpan<int> stops, double cost, in Cargo cargo, double rate, int next)
    {
        var (hold, withOpen) = (type.Hold, cargo + open.Cargo);
        var takesOpen = hold.Covers(withOpen);
        FillUp(stops, cost, cargo, open);
        if (takesOpen && label.ReducedCost + cost < mostReducedCost)
        {
            Close(stops, open);
        }

        Span<int> longer = stackalloc int[stops.Length + 1];
        var room = prices.Capacities[type.Index] - cargo.Length;
        for (var index = takesOpen ? 0 : next; index < near.Count && stops.Length < Math.Min(parameters.MostStops, type.MaxStops); index++)
        {
            var other = loader.Orders[near[index]];
            var maySplit = takesOpen && other.Parts.Length > 1 && hold.Covers(withOpen + other.Easiest(1));
            var mayGoWhole = index >= next && hold.Covers(cargo + other.Cargo + open.Easiest(1));
            if (!(maySplit || mayGoWhole) || stops.Contains(other.Place))
            {
                continue;
            }

            // At best, all the room that is left earns the highest rate.
            var more = cost + InsertStop(stops, other.Place, longer) - prices.OfPlaces[other.Place];
            var highest = Math.Max(rate, prices.Rates[other.Place]);
            var leastExcess = label.Excess + more - room * highest;
            if (maySplit && leastExcess + prices.Rates[other.Place] * other.Cargo.Length < mostExcess)
            {
                whole.Add(open);
                FillUp(longer, more, withOpen, other);
                whole.RemoveAt(whole.Count - 1);
            }

            if (mayGoWhole && leastExcess + highest * other.Cargo.Length < mostExcess)
            {
                whole.Add(other);
                Grow(open, longer, more, cargo + other.Cargo, highest, index + 1);
                whole.RemoveAt(whole.Count - 1);
            }
        }
    }

    private void FillUp(ReadOnlySpan<int> stops, double cost, in Cargo cargo, Consignment split)
    {
        // Under a ratio, a vehicle may earn more than it costs by making up for another. As many as possible should go then.
        var (parts, most) = (0, cost < 0 && stops.Length == 1 ? Math.Min(1, split.Parts.Length - 1) : split.Parts.Length - 1);
        while (parts < most && type.Hold.Covers(cargo + split.Easiest(parts + 1)))
        {
            parts++;
        }

        var (reducedCost, room) = (label.ReducedCost + cost, type.Hold.MaxLength - cargo.Length);
        if (parts > 0 && ExcessIfBest(reducedCost, split, parts, room) is not null
            && loader.Try(type, stops, CollectionsMarshal.AsSpan(whole), split, parts) is { } load
            && ExcessIfBest(reducedCost, split, load.Parts, room, load) is { } excess)
        {
            ref var holder = ref CollectionsMarshal.GetValueRefOrAddDefault(best, (split.Place, split.Parts.Length - load.Parts), out _);
            holder?.IsDominated = true;
            frontier.Add(holder = new Label(label, load, split.Place, reducedCost, label.Places + stops.Length - 1) { Excess = excess });
        }
    }

    /// <summary>Until a load is finished, the hardest parts are taken to go as far as there is room.</summary>
    private double? ExcessIfBest(double reducedCost, Consignment split, int parts, long room, Load? load = null)
    {
        var left = split.Parts.Length - parts;
        var length = load?.Rest?.Cargo.Length ?? Math.Max(split.Easiest(left).Length, split.Cargo.Length - room);
        var excess = reducedCost + prices.Rates[split.Place] * length;
        var isBest = excess < mostExcess && !(best.GetValueOrDefault((split.Place, left))?.Excess <= excess);
        return isBest && load is not { IsFinished: true, Tour: null } ? excess : null;
    }

    private void Close(ReadOnlySpan<int> stops, Consignment open)
    {
        whole.Add(open);
        if (loader.Try(type, stops, CollectionsMarshal.AsSpan(whole)) is { } last && loader.Finish(last))
        {
            chain.Clear();
            chain.Add(last.Tour!);
            for (var link = label; link.Load is { } load; link = link.Parent!)
            {
                chain.Add(load.Tour!);
            }

            Steps += chain.Count;
            pool.Add(chain);
        }

        whole.RemoveAt(whole.Count - 1);
    }

    /// <returns>What the stop costs in its cheapest gap.</returns>
    private double InsertStop(ReadOnlySpan<int> stops, int place, Span<int> longer)
    {
        var (cheapest, least, from) = (0, long.MaxValue, Place.Depot);
        for (var after = 0; after <= stops.Length; after++)
        {
            var to = after < stops.Length ? stops[after] : Place.Depot;
            long detour = legs.DistanceInto(place, from);
            detour += to == Place.Depot && !type.Returns ? 0 : legs.Distance(place, to) - legs.Distance(from, to);
            (cheapest, least, from) = detour < least ? (after, detour, to) : (cheapest, least, to);
        }

        for (var stop = 0; stop < stops.Length; stop++)
        {
            longer[stop < cheapest ? stop : stop + 1] = stops[stop];
        }

        longer[cheapest] = place;
        Steps++;
        return CostEvaluator.StopCost(type, least);
    }

    /// <param name="Parent">The chain before its last tour.</param>
    /// <param name="Load">Of that tour.</param>
    /// <param name="Place">The open one.</param>
    /// <param name="ReducedCost">Of its tours, less the prices of its places. The open place counts in full.</param>
    /// <param name="Places">How many it has.</param>
    private sealed record Label(Label? Parent, Load? Load, int Place, double ReducedCost, int Places)
    {
        /// <summary>Its reduced cost if what is open went at its place's rate.</summary>
        public double Excess { get; set; }

        public bool IsDominated { get; set; }
    }
}
